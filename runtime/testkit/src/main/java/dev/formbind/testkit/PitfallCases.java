package dev.formbind.testkit;

import dev.formbind.annotation.Filter;
import dev.formbind.testkit.ToolkitDriver.Feature;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.List;
import java.util.Locale;

/** Faults that users of other binders have met in their controls. */
final class PitfallCases {
  private static final IntType<Integer> INT = IntType.of(int.class);
  private static final List<Widget> NUMBERS = List.of(Widget.TEXT, Widget.SPINNER);

  private PitfallCases() {}

  static void addTo(Suite suite) {
    addNumbers(suite);
    addInputMethod(suite);
    addEditors(suite);
  }

  private static void addNumbers(Suite suite) {
    suite.each(
        "150 can be typed in a range of 100 to 200",
        NUMBERS,
        (t, kind) -> {
          Subject<Integer> size = t.add("size", INT.withRange(100, 200), kind, 100);
          t.open();
          size.enter("150").shows("150");
          t.commit();
          size.stored(150);
        });
    suite.each(
        "-7 can be typed in a range of -100 to -1",
        NUMBERS,
        (t, kind) -> {
          Subject<Integer> depth = t.add("depth", INT.withRange(-100, -1), kind, -50);
          t.open();
          depth.enter("-").shows("-").type("7").shows("-7");
          t.commit();
          depth.stored(-7);
        });
    suite.add(
        "a zeroAsBlank field that is left blank stays blank",
        t -> {
          Subject<Integer> count = t.add("count", INT.withZeroAsBlank(true), Widget.TEXT, 5);
          Subject<String> note = t.addNote();
          t.open();
          count.selectAll().press(Key.BACKSPACE, Key.TAB);
          note.has("focus", Probe::isFocused, true);
          count.shows("").hasNoMessage();
          t.commit();
          count.stored(0).shows("");
        });
    suite.add(
        "letters pasted into a number are refused with the reason",
        t -> {
          Subject<Integer> age = t.addAge(Widget.TEXT, 30);
          t.open();
          age.selectAll().paste("abc").tells("Age cannot contain “a”").shows("30");
          t.expectDirty(false);
        });
    suite.each(
        "the only digit can be deleted",
        NUMBERS,
        (t, kind) -> {
          Subject<Integer> count = t.add("count", INT.withRange(1, 9), kind, 5);
          t.open();
          count.select(1, 1).press(Key.BACKSPACE).shows("").holds(null);
          t.commitFails();
        });
    suite.add(
        "the keypad's decimal key types the locale's separator",
        t -> {
          t.useLocale(Locale.GERMANY);
          Subject<Double> price = t.add("price", DecimalType.of(Double.class), Widget.TEXT, null);
          t.open();
          price.enter("1").press(Key.KEYPAD_DECIMAL).type("5").shows("1,5").holds(1.5);
        });
  }

  private static void addInputMethod(Suite suite) {
    suite.add(
        "an input method may replace its text with null",
        Feature.INPUT_METHOD,
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Li");
          t.open();
          name.select(2, 2);
          t.user.send(() -> t.user.driver.compose("ni"));
          t.user.send(() -> t.user.driver.finishComposing(null));
          name.shows("Li").type("u").shows("Liu").holds("Liu");
        });
    suite.add(
        "only finished text from an input method is judged",
        Feature.INPUT_METHOD,
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "");
          t.open();
          name.focus();
          t.user.send(() -> t.user.driver.compose("ni3"));
          t.user.send(() -> t.user.driver.compose("ni3 hao3"));
          name.hasNoMessage().holds("");
          t.user.send(() -> t.user.driver.finishComposing("你好"));
          name.shows("你好").holds("你好").hasNoMessage();
        });
    suite.add(
        "finished text from an input method can be refused",
        Feature.INPUT_METHOD,
        t -> {
          Subject<Integer> age = t.addAge(Widget.TEXT, 30);
          t.open();
          age.select(2, 2);
          t.user.send(() -> t.user.driver.compose("ni"));
          t.user.send(() -> t.user.driver.finishComposing("你"));
          age.tells("Age cannot contain").shows("30").holds(30);
        });
  }

  private static void addEditors(Suite suite) {
    suite.add(
        "undo takes back a key, past one that was refused",
        Feature.UNDO,
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ad");
          t.open();
          name.select(2, 2).type("a1").shows("Ada").press(Key.UNDO).shows("Ad").holds("Ad");
          t.expectDirty(false);
        });
    suite.add(
        "an edit is not echoed into its control",
        t -> {
          Subject<Integer> count = t.add("count", INT.withGrouping(true), Widget.TEXT, 19);
          t.open();
          count.select(1, 1).type("234").shows("12349").hasCaret(4).holds(12_349);
        });
    suite.each(
        "text is filtered, and validated on Tab",
        List.of(Widget.EDITABLE_COMBO),
        (t, kind) -> {
          Subject<String> tree =
              t.add(
                  "tree", TextType.string().withFilter(Filter.ALPHA).withExcludes("ash"), kind, "");
          t.addNote();
          t.open();
          tree.enter("a1sh").shows("ash").press(Key.TAB).hasError("Tree").shows("ash");
          t.commitFails();
        });
    suite.each(
        "OK stores what was typed without Enter",
        NUMBERS,
        (t, kind) -> {
          Subject<Integer> port = t.add("port", INT.withRange(1, 65_535), kind, 80);
          t.openDialog();
          port.shows("80").enter("8080");
          t.user.click("OK");
          t.expectOpen(false);
          port.stored(8080);
        });
    suite.each(
        "letters and then Tab throw nothing",
        List.of(Widget.SPINNER),
        (t, kind) -> {
          Subject<Integer> age = t.addAge(kind, 30);
          Subject<String> note = t.addNote();
          t.open();
          age.enter("abc").press(Key.TAB);
          note.has("focus", Probe::isFocused, true);
          age.shows("30").holds(30);
        });
    suite.add(
        "loading is not an edit",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada");
          Subject<Double> rate =
              t.add("rate", DecimalType.of(double.class).withPrecision(2), Widget.TEXT, 1.0);
          t.open();
          Bag other = new Bag().with("name", null).with("rate", 2.555_55);
          t.user.run(() -> t.form().load(other));
          name.focus().shows("").holds(null);
          rate.shows("2.56").holds(2.555_55);
          t.expectDirty(false);
          t.commit();
          t.user.expect("the number of writes to the model", other::writes, 0);
        });
  }
}
