package dev.formbind.testkit;

import dev.formbind.message.Phrase;
import dev.formbind.type.DateType;
import dev.formbind.type.TextType;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The dialog that the adapter lays out from the model. */
final class GeneratedCases {
  private GeneratedCases() {}

  static void addTo(Suite suite) {
    suite.add(
        "OK returns the edited model",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada");
          Subject<Integer> age = t.addAge(Widget.SPINNER, 30);
          CompletableFuture<Optional<Bag>> result = t.edit();
          name.shows("Ada").enter("E1ve");
          age.shows("30").enter("17");
          t.user.click("OK");
          age.hasError("Age must be between 18 and 120.").enter("18");
          t.user.click("OK");
          expectResult(t, result, Optional.of(t.model));
          name.stored("Eve");
          age.stored(18);
        });
    suite.add(
        "typing after Tab replaces the text",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada");
          Subject<String> city = t.add("city", TextType.string(), Widget.TEXT, "Rome");
          Subject<Integer> age = t.addAge(Widget.SPINNER, 30);
          Subject<LocalDate> since =
              t.add("since", DateType.of(LocalDate.class), Widget.TEXT, LocalDate.of(2020, 1, 31));
          CompletableFuture<Optional<Bag>> result = t.edit();
          name.focus();
          tabTo(t, city).type("Oslo").holds("Oslo");
          tabTo(t, age).type("45").holds(45);
          tabTo(t, since).type("2/3/2021").holds(LocalDate.of(2021, 2, 3));
          t.user.click("Cancel");
          expectResult(t, result, Optional.empty());
        });
    suite.add(
        "Escape returns nothing",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada");
          CompletableFuture<Optional<Bag>> result = t.edit();
          name.enter("Eve").shows("Eve");
          t.user.run(() -> t.user.driver.press(Key.ESCAPE));
          expectResult(t, result, Optional.empty());
          t.expectNothingWritten();
        });
    suite.add(
        "captions are plain text, with the required mark",
        t -> {
          Subject<String> name =
              t.add(
                  Bag.field("name", TextType.string())
                      .withLabel(Phrase.of(StatusCases.MARKUP))
                      .required(),
                  Widget.TEXT,
                  "");
          CompletableFuture<Optional<Bag>> result = t.edit();
          t.user.expectMention(
              "the caption of name", () -> name.probe().label(), StatusCases.MARKUP + " *");
          t.user.click("Cancel");
          expectResult(t, result, Optional.empty());
        });
    suite.add(
        "a failed OK turns to the tab of the first bad field",
        t -> {
          Subject<String> name = addPage(t, "name", "Who", "Ada");
          Subject<String> city = addPage(t, "city", "Where", "");
          CompletableFuture<Optional<Bag>> result = t.edit();
          expectPage(name.focus(), city);
          t.user.click("OK");
          expectPage(city, name);
          city.has("focus", Probe::isFocused, true).hasError("City is required.").enter("Oslo");
          t.user.click("Who");
          expectPage(name, city);
          t.user.click("OK");
          expectResult(t, result, Optional.of(t.model));
          city.stored("Oslo");
        });
    suite.add(
        "a wizard validates page by page, and keeps entries on Back",
        t -> {
          Subject<String> name = addPage(t, "name", "Who", "");
          Subject<String> city = addPage(t, "city", "Where", "");
          t.schema.wizard();
          CompletableFuture<Optional<Bag>> result = t.edit();
          t.user.click("Next");
          expectPage(name.hasError("Name is required."), city);
          name.enter("Ada");
          t.user.click("Next");
          expectPage(city, name);
          city.hasNoMessage().enter("Oslo");
          t.user.click("Back");
          expectPage(name.shows("Ada"), city);
          t.user.click("Next");
          expectPage(city.shows("Oslo"), name);
          t.expectNothingWritten();
          t.user.click("Finish");
          expectResult(t, result, Optional.of(t.model));
          name.stored("Ada");
          city.stored("Oslo");
        });
    suite.add(
        "a tab is on offer only while one of its fields is visible",
        t -> {
          Subject<String> name = addPage(t, "name", "Who", "Ada");
          Subject<String> city = addPage(t, "city", "Where", "Rome");
          Subject<String> date = addPage(t, "date", "When", "Today");
          CompletableFuture<Optional<Bag>> result = t.edit();
          city.change(field -> field.setVisible(false));
          t.user.expect(
              "whether Where can be clicked", () -> t.user.driver.canClick("Where"), false);
          t.user.click("When");
          expectPage(date, name);
          city.change(field -> field.setVisible(true));
          expectPage(date, city);
          t.user.click("Where");
          expectPage(city, date);
          city.enter("Oslo");
          city.change(field -> field.setVisible(false));
          expectPage(date, city);
          t.user.click("OK");
          expectResult(t, result, Optional.of(t.model));
          city.stored("Oslo");
        });
    suite.add(
        "a wizard passes over a page whose fields are all hidden",
        t -> {
          Subject<String> name = addPage(t, "name", "Who", "Ada");
          Subject<String> city = addPage(t, "city", "Where", "");
          Subject<String> date = addPage(t, "date", "When", "Today");
          t.schema.wizard();
          CompletableFuture<Optional<Bag>> result = t.edit();
          city.change(field -> field.setVisible(false));
          t.user.click("Next");
          expectPage(date, name);
          t.user.click("Back");
          expectPage(name, date);
          date.change(field -> field.setVisible(false));
          t.user.click("Finish");
          expectResult(t, result, Optional.of(t.model));
        });
  }

  private static <V> Subject<V> tabTo(Trial trial, Subject<V> next) {
    trial.user.send(() -> trial.user.driver.press(Key.TAB));
    return next.has("focus", Probe::isFocused, true);
  }

  private static Subject<String> addPage(Trial trial, String name, String title, String value) {
    return trial.add(
        Bag.field(name, TextType.string()).required().withPage(Phrase.of(title)),
        Widget.TEXT,
        value);
  }

  private static void expectPage(Subject<?> shown, Subject<?> hidden) {
    shown.has("visibility", Probe::isShowing, true);
    hidden.has("visibility", Probe::isShowing, false);
  }

  private static void expectResult(
      Trial trial, CompletableFuture<Optional<Bag>> result, Optional<Bag> expected) {
    Optional<Bag> returned = trial.user.join(result, "the dialog to close");
    if (!returned.equals(expected)) {
      throw new AssertionError(
          "expected the dialog to return " + expected + " but got " + returned);
    }
    trial.expectOpen(false);
  }
}
