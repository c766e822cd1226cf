package dev.formbind.type;

import dev.formbind.Edit;
import dev.formbind.FieldType;
import dev.formbind.Reading;
import dev.formbind.Verdict;
import dev.formbind.date.DateKind;
import dev.formbind.date.Notation;
import dev.formbind.message.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or both, with no time zone: what {@code @BindDate} declares. It is shown in the
 * locale's short form with a four-digit year, and read in the locale's order, with month names, or
 * as ISO. Each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * DateType.of(LocalTime.class).withRange(LocalTime.of(9, 0), LocalTime.of(17, 30))
 * }</pre>
 *
 * @param <V> {@code LocalDate}, {@code LocalTime} or {@code LocalDateTime}
 */
public final class DateType<V> extends FieldType<V> {
  private final Class<V> valueClass;
  private final DateKind kind;
  private final @Nullable V min;
  private final @Nullable V max;
  private final String pattern;
  private final Notation notation;

  private DateType(
      Class<V> valueClass, @Nullable V min, @Nullable V max, String pattern, Notation notation) {
    this.valueClass = valueClass;
    this.kind = DateKind.of(valueClass);
    this.min = min;
    this.max = max;
    this.pattern = pattern;
    this.notation = notation;
  }

  /**
   * Any value of a class, in the locale's form.
   *
   * @throws IllegalArgumentException unless it is {@code LocalDate}, {@code LocalTime} or {@code
   *     LocalDateTime}
   */
  public static <V> DateType<V> of(Class<V> valueClass) {
    return new DateType<>(valueClass, null, null, "", Notation.local(DateKind.of(valueClass)));
  }

  /**
   * A field's type as a date type, to change it at run time.
   *
   * @throws IllegalArgumentException if it is another kind of type
   */
  public static <V> DateType<V> from(FieldType<V> type) {
    if (type instanceof DateType<V> date) {
      return date;
    }
    throw new IllegalArgumentException(
        "Expected a DateType, as @BindDate gives, but the field has a "
            + type.getClass().getSimpleName()
            + ".");
  }

  /**
   * With an earliest value, or with none for null.
   *
   * @throws IllegalArgumentException if it is after the latest
   */
  public DateType<V> withMin(@Nullable V min) {
    return withRange(min, max);
  }

  /**
   * With a latest value, or with none for null.
   *
   * @throws IllegalArgumentException if it is before the earliest
   */
  public DateType<V> withMax(@Nullable V max) {
    return withRange(min, max);
  }

  /**
   * With both ends of the range, which are themselves valid; null leaves an end open.
   *
   * @throws IllegalArgumentException if they are the wrong way round
   */
  public DateType<V> withRange(@Nullable V min, @Nullable V max) {
    if (min != null && max != null && isBefore(max, min)) {
      throw new IllegalArgumentException(
          "min " + min + " is after max " + max + ". To move both ends, use withRange.");
    }
    return new DateType<>(valueClass, min, max, pattern, notation);
  }

  /**
   * With a {@code DateTimeFormatter} pattern in place of the locale's form; empty for none. It is
   * read strictly, and text that does not have its shape may still be ISO.
   *
   * @throws IllegalArgumentException if it is malformed, or what it writes cannot be read
   */
  public DateType<V> withPattern(String pattern) {
    Notation next = pattern.isEmpty() ? Notation.local(kind) : Notation.of(kind, pattern);
    return new DateType<>(valueClass, min, max, pattern, next);
  }

  /** The earliest value, or null if there is none. */
  public @Nullable V min() {
    return min;
  }

  /** The latest value, or null if there is none. */
  public @Nullable V max() {
    return max;
  }

  /** The pattern; empty if the locale's form is used. */
  public String pattern() {
    return pattern;
  }

  @Override
  public Class<V> valueClass() {
    return valueClass;
  }

  @Override
  public String format(V value, Locale locale) {
    return notation.write(DateKind.widen(value), false, locale);
  }

  @Override
  public String formatExactly(V value, Locale locale) {
    return notation.write(DateKind.widen(value), true, locale);
  }

  @Override
  public Reading<V> parse(String text, Locale locale) {
    return notation.parse(text, valueClass, locale);
  }

  @Override
  public @Nullable Message check(V value, Locale locale) {
    if (min != null && isBefore(value, min)) {
      return max == null
          ? Message.of("date.min", formatExactly(min, locale))
          : between(min, max, locale);
    }
    if (max != null && isBefore(max, value)) {
      return min == null
          ? Message.of("date.max", formatExactly(max, locale))
          : between(min, max, locale);
    }
    return null;
  }

  @Override
  public Verdict filter(Edit edit, Locale locale) {
    return notation.filter(edit, locale);
  }

  /** Steps by days, or by minutes for a time. From null it starts at the present. */
  @Override
  public V step(@Nullable V value, int steps) {
    LocalDateTime moment =
        value == null
            ? LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES)
            : kind.step(DateKind.widen(value), steps);
    V next = valueClass.cast(kind.narrow(moment));
    if (min != null && isBefore(next, min)) {
      return min;
    }
    return max != null && isBefore(max, next) ? max : next;
  }

  private Message between(V from, V to, Locale locale) {
    return Message.of("date.between", formatExactly(from, locale), formatExactly(to, locale));
  }

  private boolean isBefore(V a, V b) {
    if (a instanceof LocalDate date) {
      return date.isBefore((LocalDate) b);
    }
    return a instanceof LocalTime time
        ? time.isBefore((LocalTime) b)
        : ((LocalDateTime) a).isBefore((LocalDateTime) b);
  }
}
