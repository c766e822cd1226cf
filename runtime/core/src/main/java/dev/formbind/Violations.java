package dev.formbind;

import dev.formbind.ModelValidator.Violation;
import dev.formbind.message.Message;
import java.util.Arrays;
import java.util.List;

/** Puts the findings of a {@link ModelValidator} on their fields, rows or form. */
final class Violations {
  /** A secret shorter than this is met by chance inside ordinary words. */
  private static final int TELLING_LENGTH = 4;

  private final Engine<?> root;
  private final List<String> secrets;

  Violations(Engine<?> root) {
    this.root = root;
    this.secrets = Secrets.of(root);
  }

  void place(Violation violation) {
    place(root, violation.path(), violation);
  }

  /** Puts a violation on the field that its path starts with, or else on the form. */
  private <M> void place(Engine<M> form, String path, Violation violation) {
    for (int end = path.length();
        end > 0;
        end = Math.max(path.lastIndexOf('.', end - 1), path.lastIndexOf('[', end - 1))) {
      Field<M, ?> field = form.schema.field(path.substring(0, end)).orElse(null);
      if (field != null) {
        placeOn(form.slot(field), path.substring(end), violation);
        return;
      }
    }
    for (Group group : form.groups) {
      if (group.path.equals(path)) {
        // A model that is missing has been reported already, on its first field.
        if (isInPlay(form, group) && (!group.dormant || group.absence() == null)) {
          placeOnForm(form, group.nested.label().in(form.locale), violation);
        }
        return;
      }
    }
    String name = path.replaceAll("\\[\\d*]", "");
    placeOnForm(form, name.isEmpty() ? "" : new Labels(name).in(form.locale), violation);
  }

  private static boolean isInPlay(Engine<?> form, Group group) {
    return group.from == group.to
        || Arrays.stream(form.slots, group.from, group.to)
            .anyMatch(slot -> slot.isEnabled() && slot.isVisible());
  }

  private void placeOn(Slot<?> slot, String rest, Violation violation) {
    if (slot instanceof RowsSlot<?> list && rest.matches("\\[\\d{1,9}](\\..*)?")) {
      int close = rest.indexOf(']');
      int row = Integer.parseInt(rest.substring(1, close));
      if (row < list.rows.size()) {
        String inRow = rest.substring(Math.min(close + 2, rest.length()));
        place(list.rows.get(row).engine, inRow, violation);
        return;
      }
    }
    // The field's own error has already said it, or the validator did not see the field's text.
    if (Faults.isError(slot.own) || Faults.isError(slot.violation)) {
      return;
    }
    if (!slot.isActive() && slot.isEnabled() && slot.isVisible()) {
      // A read-only field has no problems, but the cause may lie in one that can be edited.
      placeOnForm(slot.engine, slot.label(), violation);
    } else {
      boolean harmless = !slot.traits.type.isSecret() && !(slot instanceof RowsSlot<?>);
      slot.violation = worded(violation, harmless, "constraint.not-valid");
    }
  }

  private void placeOnForm(Engine<?> form, String label, Violation violation) {
    String plain = label.isEmpty() ? "constraint.form-not-valid" : "constraint.not-valid";
    addToForm(form, worded(violation, false, plain), label);
  }

  /**
   * The fullest wording that gives no secret away.
   *
   * @param harmless whether the value in question is known to hold no secret
   * @param plain the code of the words to use when the validator's own hold one
   */
  private Message worded(Violation violation, boolean harmless, String plain) {
    if (secrets.isEmpty() || (harmless && !reveals(violation.message()))) {
      return violation.message();
    }
    Message discreet = violation.discreet();
    return reveals(discreet)
        ? Message.text("").withCode(discreet.code()).orElse(Message.of(plain))
        : discreet;
  }

  private boolean reveals(Message message) {
    String words = message.render("", root.locale);
    for (String secret : secrets) {
      for (int at = words.indexOf(secret); at >= 0; at = words.indexOf(secret, at + 1)) {
        if (secret.length() >= TELLING_LENGTH
            || !(isInWord(words, at - 1) || isInWord(words, at + secret.length()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isInWord(String words, int index) {
    return index >= 0
        && index < words.length()
        && Character.UnicodeScript.of(words.charAt(index)) == Character.UnicodeScript.LATIN;
  }

  static void addToForm(Engine<?> form, Message message, String label) {
    form.general.violations =
        Traits.plus(form.general.violations, new Problem(null, message, label, form.locale));
  }

  static void clear(Engine<?> form) {
    form.general.violations = List.of();
    for (Slot<?> slot : form.slots) {
      slot.violation = null;
      if (slot instanceof RowsSlot<?> list) {
        list.rows.forEach(row -> clear(row.engine));
      }
    }
  }

  static void recount(Engine<?> form) {
    for (Slot<?> slot : form.slots) {
      if (slot instanceof RowsSlot<?> list) {
        list.rows.forEach(row -> recount(row.engine));
        list.recount();
      }
      form.touch(slot);
    }
  }
}
