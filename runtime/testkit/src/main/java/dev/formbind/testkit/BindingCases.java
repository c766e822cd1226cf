package dev.formbind.testkit;

import dev.formbind.Form;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;

/** Binding by name, closing and threads. */
final class BindingCases {
  private BindingCases() {}

  static void addTo(Suite suite) {
    suite.add(
        "a tree of widgets is bound by name",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada").in("nameField");
          Subject<Integer> age = t.addAge(Widget.TEXT, 30);
          t.open(Map.of("nameField", Widget.TEXT, "age", Widget.TEXT, "search", Widget.TEXT), true);
          age.shows("30");
          name.shows("Ada").enter("E1ve").shows("Eve").holds("Eve");
        });
    suite.add(
        "a field with no widget is an error that lists the candidates",
        t -> {
          t.addName(Widget.TEXT, "Ada");
          expectMisnamed(t, Map.of("nmae", Widget.TEXT), "nmae");
        });
    suite.each(
        "a widget of the wrong kind is an error",
        List.of(Widget.SLIDER),
        (t, kind) -> {
          t.addName(Widget.TEXT, "Ada");
          expectMisnamed(t, Map.of("nameSlider", kind), "nameSlider");
        });
    suite.each(
        "close removes the filter and the mark, and lets the form go",
        List.of(Widget.TEXT, Widget.EDITABLE_COMBO),
        (t, kind) -> {
          Subject<String> name = t.addName(kind, "R2");
          t.open();
          t.commitFails();
          name.hasError("Name");
          WeakReference<Form<Bag>> form = t.closeForm();
          name.hasNoMessage().select(2, 2).type("3").shows("R23");
          name.has("stale description", probe -> probe.description().contains("Name "), false);
          expectCollected(t, form);
        });
    suite.each(
        "a dialog lets its closed form go",
        List.of(Widget.SPINNER, Widget.SLIDER),
        (t, kind) -> {
          Subject<Integer> age = t.addAge(kind, 30);
          t.openDialog();
          age.shows("30").focus();
          expectCollected(t, t.closeForm());
        });
    suite.add(
        "a call from the wrong thread fails, and names the thread",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "Ada");
          t.open();
          String failure =
              failureOf(IllegalStateException.class, () -> t.form().setText(name.field, "Eve"));
          expectMention(failure, Thread.currentThread().getName());
          name.shows("Ada").holds("Ada");
        });
  }

  private static void expectMisnamed(Trial trial, Map<String, Widget> widgets, String candidate) {
    WindowPlan<Bag> plan = new WindowPlan<>(trial.form(), widgets, true, null);
    String failure =
        trial.user.read(
            () -> failureOf(IllegalArgumentException.class, () -> trial.user.driver.open(plan)));
    expectMention(failure, "\"name\"");
    expectMention(failure, candidate);
  }

  private static void expectCollected(Trial trial, WeakReference<?> form) {
    trial.user.expect(
        "whether the closed form was collected",
        () -> {
          System.gc();
          return form.get() == null;
        },
        true);
  }

  private static String failureOf(Class<? extends RuntimeException> expected, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      if (expected.isInstance(e)) {
        return String.valueOf(e.getMessage());
      }
      throw e;
    }
    throw new AssertionError("expected an " + expected.getSimpleName() + " but nothing was thrown");
  }

  private static void expectMention(String failure, String words) {
    if (!failure.contains(words)) {
      throw new AssertionError(
          "expected the error to mention " + words + " but it was: " + failure);
    }
  }
}
