package dev.formbind.testkit;

import dev.formbind.Condition;
import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.TextType;
import java.util.List;

/** When errors show, who is told, and conditions. */
final class StatusCases {
  /** What one toolkit or another would take for markup, a mnemonic or a template. */
  static final String MARKUP = "<html><b>R&D</b> a_b {0}";

  private static final String RANGE = "Age must be between 18 and 120.";

  private StatusCases() {}

  static void addTo(Suite suite) {
    suite.each(
        "an error shows on leaving, and clears on the key that fixes it",
        List.of(Widget.TEXT, Widget.SPINNER),
        (t, kind) -> {
          Subject<Integer> age = t.addAge(kind, 30);
          t.addNote();
          t.open();
          age.enter("2").holds(2).hasNoMessage().press(Key.TAB).hasError(RANGE);
          age.select(1, 1).hasError(RANGE).type("1").holds(21).hasNoMessage();
          age.has("stale description", probe -> probe.description().contains(RANGE), false);
        });
    suite.add(
        "an empty required field is not marked until commit",
        t -> {
          Subject<String> name =
              t.add(Bag.field("name", TextType.string()).required(), Widget.TEXT, "");
          Subject<String> note = t.addNote();
          t.open();
          name.focus().press(Key.TAB);
          note.has("focus", Probe::isFocused, true);
          name.hasNoMessage()
              .has("required notice", probe -> probe.description().contains("Required"), true);
          t.commitFails();
          name.hasError("Name is required.").has("focus", Probe::isFocused, true);
        });
    suite.add(
        "a warning is told and does not block",
        t -> {
          Subject<String> name = t.addName(Widget.TEXT, "");
          t.addNote();
          t.open();
          name.change(state -> state.addValidator(value -> Message.text("is short").asWarning()));
          name.enter("A").press(Key.TAB).tells("is short");
          t.commit();
          name.stored("A");
        });
    suite.add(
        "markup in a message stays text",
        t -> {
          Subject<String> name =
              t.add(
                  Bag.field("name", TextType.string()).withLabel(Phrase.of(MARKUP)).required(),
                  Widget.TEXT,
                  "");
          t.open();
          t.commitFails();
          name.hasError(MARKUP + " is required.");
        });
    suite.each(
        "conditions enable and show other fields",
        List.of(Widget.CHECK_BOX),
        (t, kind) -> {
          Subject<Boolean> invoice = t.add("invoice", BooleanType.of(boolean.class), kind, false);
          Subject<String> taxId =
              t.add(Bag.field("taxId", TextType.string()).required(), Widget.TEXT, "");
          Subject<String> note = t.addNote();
          t.schema.enabledWhen(taxId.field, Condition.isTrue(invoice.field));
          t.schema.visibleWhen(note.field, Condition.isTrue(invoice.field));
          t.open();
          taxId.has("enabled state", Probe::isEnabled, false);
          note.has("visibility", Probe::isShowing, false);
          invoice.focus().type(" ");
          taxId.has("enabled state", Probe::isEnabled, true);
          note.has("visibility", Probe::isShowing, true);
          t.commitFails();
          taxId.hasError("is required.").has("focus", Probe::isFocused, true);
          invoice.focus().type(" ");
          taxId.has("enabled state", Probe::isEnabled, false).hasNoMessage();
          t.commit();
        });
    suite.each(
        "follows its field's enabled and visible state",
        List.of(Widget.SPINNER, Widget.SLIDER),
        (t, kind) -> followsState(t, t.addAge(kind, 30)));
    suite.each(
        "follows its field's enabled and visible state",
        List.of(Widget.COMBO, Widget.RADIO_GROUP, Widget.LIST),
        (t, kind) ->
            followsState(
                t,
                t.add(
                    "size",
                    ChoiceType.of(String.class).withOptions(List.of("S", "L")),
                    kind,
                    "S")));
  }

  private static void followsState(Trial trial, Subject<?> subject) {
    trial.open();
    for (boolean on : new boolean[] {false, true}) {
      subject.change(state -> state.setEnabled(on)).has("enabled state", Probe::isEnabled, on);
      subject.change(state -> state.setVisible(on)).has("visibility", Probe::isShowing, on);
    }
  }
}
