package dev.formbind.message;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why a value or a key is refused, before it is worded for one field and one language. Immutable.
 *
 * <pre>{@code
 * Message.text("must be even")                 // "Count must be even."
 * Message.text("Is that right?").asWarning()   // "Count: Is that right?"
 * }</pre>
 */
public final class Message {
  private static final Object[] NO_ARGUMENTS = {};

  private final String code;
  private final @Nullable Phrase text;
  private final Object[] arguments;
  private final Severity severity;
  private final boolean framed;
  private final @Nullable Message fallback;

  private Message(
      String code, @Nullable Phrase text, Object[] arguments, Severity severity, boolean framed) {
    this(code, text, arguments, severity, framed, null);
  }

  private Message(
      String code,
      @Nullable Phrase text,
      Object[] arguments,
      Severity severity,
      boolean framed,
      @Nullable Message fallback) {
    this.fallback = fallback;
    this.framed = framed;
    this.code = Objects.requireNonNull(code, "code");
    this.text = text;
    this.arguments = arguments;
    this.severity = severity;
  }

  /**
   * A message from the {@link Messages} catalogue. The arguments fill {@code {0}}, {@code {1}} and
   * so on, as plain text; a {@link Phrase} among them is put into the reader's language.
   */
  public static Message of(String code, Object... arguments) {
    return new Message(code, null, arguments.clone(), Severity.ERROR, false);
  }

  /**
   * A message in your own words, with the code {@code "invalid"}. Words that start in lower case
   * follow the field's label; a sentence gets the label in front unless it already holds it.
   */
  public static Message text(String text) {
    return text(Phrase.of(text));
  }

  /** Like {@link #text(String)}, in words that depend on the language. */
  public static Message text(Phrase text) {
    return new Message(
        "invalid", Objects.requireNonNull(text, "text"), NO_ARGUMENTS, Severity.ERROR, true);
  }

  /** A message that is shown word for word, with no label added. */
  public static Message sentence(Phrase text) {
    return new Message(
        "invalid", Objects.requireNonNull(text, "text"), NO_ARGUMENTS, Severity.ERROR, false);
  }

  /** This message under another code. For a catalogue message the code also picks the words. */
  public Message withCode(String code) {
    return new Message(code, text, arguments, severity, framed, fallback);
  }

  /** This message, which borrows the words of another in any language where its own are empty. */
  public Message orElse(Message other) {
    return new Message(
        code, text, arguments, severity, framed, Objects.requireNonNull(other, "other"));
  }

  /** This message as one that is shown but does not block commit. */
  public Message asWarning() {
    return new Message(code, text, arguments, Severity.WARNING, framed, fallback);
  }

  /** What programs can match on; the same in every language and release. */
  public String code() {
    return code;
  }

  /** Whether the message blocks commit. */
  public Severity severity() {
    return severity;
  }

  /** The sentence for a field with this label, or for the whole form if the label is empty. */
  public String render(String label, Locale locale) {
    if (text == null) {
      return Messages.fill(Messages.template(code, locale), label, arguments, locale);
    }
    String words = text.in(locale);
    if (words.isEmpty() && fallback != null) {
      return fallback.render(label, locale);
    }
    boolean predicate = !words.isEmpty() && Character.isLowerCase(words.codePointAt(0));
    if (!framed || label.isEmpty() || (!predicate && words.contains(label))) {
      return words;
    }
    boolean ended = !words.isEmpty() && ".!?".indexOf(words.charAt(words.length() - 1)) >= 0;
    String frame = !predicate ? "frame.sentence" : ended ? "frame.ended" : "frame.predicate";
    return Messages.fill(Messages.template(frame, locale), label, new Object[] {words}, locale);
  }

  /** The code alone: arguments may hold what somebody typed. */
  @Override
  public String toString() {
    return code;
  }
}
