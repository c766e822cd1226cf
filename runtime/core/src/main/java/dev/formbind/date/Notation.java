package dev.formbind.date;

import dev.formbind.Edit;
import dev.formbind.Reading;
import dev.formbind.Verdict;
import dev.formbind.message.Message;
import dev.formbind.numeral.Lengths;
import dev.formbind.text.Characters;
import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way to write and read the values of one kind. Immutable. */
public abstract class Notation {
  /** The most characters that a date or time field holds. */
  static final int LIMIT = 1_000;

  final DateKind kind;

  Notation(DateKind kind) {
    this.kind = kind;
  }

  /** The notation of whichever locale is asked for. */
  public static Notation local(DateKind kind) {
    return new LocalNotation(kind);
  }

  /**
   * The notation of a {@code DateTimeFormatter} pattern.
   *
   * @throws IllegalArgumentException if it is malformed, or what it writes cannot be read
   */
  public static Notation of(DateKind kind, String pattern) {
    return PatternNotation.create(kind, pattern);
  }

  /** Text that can be read again; if it is {@code exact}, as the very same moment. */
  public abstract String write(LocalDateTime moment, boolean exact, Locale locale);

  /** Null if the text, which is not blank, cannot be read. */
  abstract @Nullable LocalDateTime read(String text, Locale locale);

  /** Whether a char of {@linkplain Folding#forWords folded} text can be part of a value. */
  abstract boolean uses(char folded, Locale locale);

  /** Reads a whole text as a value of the kind's class. */
  public final <V> Reading<V> parse(String text, Class<V> type, Locale locale) {
    if (text.length() > LIMIT && text.codePointCount(0, text.length()) > LIMIT) {
      return Reading.failed(Lengths.tooLong(LIMIT));
    }
    if (Characters.isBlank(text)) {
      return Reading.of(null);
    }
    LocalDateTime moment = read(text, locale);
    return moment != null
        ? Reading.of(type.cast(kind.narrow(moment)))
        : Reading.failed(Message.of(kind.unreadableCode(), example(locale)));
  }

  /** Judges a key, paste or drop. */
  public final Verdict filter(Edit edit, Locale locale) {
    return edit.inserted().isEmpty() ? Verdict.accept() : new DateFilter(this, locale).insert(edit);
  }

  private String example(Locale locale) {
    return write(DateKind.widen(kind.narrow(DateKind.EXAMPLE)), false, locale);
  }
}
