package dev.formbind.adapter;

import dev.formbind.message.Messages;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * How a control should look, apart from its value. Every text is plain text, never markup.
 *
 * @param label the field's label
 * @param help the field's line of help, or empty
 * @param unit the field's unit, or empty
 * @param required whether the field gets the required mark
 * @param enabled whether the control takes input
 * @param visible whether the control is on show
 * @param readOnly whether the value can be read and copied but not changed
 * @param tone how to mark the control
 * @param message what to show with the mark; empty if there is none
 * @param announcement what a screen reader should be told, whoever presents errors; or empty
 * @param locale the form's locale
 */
public record Status(
    String label,
    String help,
    String unit,
    boolean required,
    boolean enabled,
    boolean visible,
    boolean readOnly,
    Tone tone,
    String message,
    String announcement,
    Locale locale) {

  /** The kind of mark on a control. Each needs a sign of its own: colour alone will not do. */
  public enum Tone {
    /** No mark. */
    NONE,
    /** A slow check is under way. */
    PENDING,
    /** A key or paste was refused a moment ago. */
    HINT,
    /** A problem that does not block commit. */
    WARNING,
    /** A problem that blocks commit. */
    ERROR
  }

  /**
   * The accessible description: the announcement, whether a value is required, the unit and help.
   */
  public String description() {
    StringJoiner text = new StringJoiner(" ");
    for (String part :
        List.of(
            announcement, required ? Messages.get("ui.required", locale) + "." : "", unit, help)) {
      if (!part.isEmpty()) {
        text.add(part);
      }
    }
    return text.toString();
  }
}
