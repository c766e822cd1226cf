package dev.formbind.generated.constraint;

import dev.formbind.FieldType;
import dev.formbind.message.Phrase;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A limit as its field would show it: in its locale, radix and units. */
record ShownLimit(BigDecimal limit, @Nullable FieldType<?> type) implements Phrase {
  @Override
  public String in(Locale locale) {
    String shown = type == null || limit.signum() == 0 ? null : shownBy(type, locale);
    if (shown != null) {
      return shown;
    }
    char separator = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    return limit.toPlainString().replace('.', separator);
  }

  @SuppressWarnings("unchecked") // The value is of the type's own class.
  private <V> @Nullable String shownBy(FieldType<V> field, Locale locale) {
    Number value = field.options().isEmpty() ? as(field.valueClass()) : null;
    if (value == null) {
      return null;
    }
    String text = field.formatExactly((V) value, locale);
    return field.unit().isEmpty() ? text : text + " " + field.unit();
  }

  /** The limit as a value of a class, or null if the class has no such value. */
  private @Nullable Number as(Class<?> valueClass) {
    return Stream.<Number>of(
            limit,
            limit.toBigInteger(),
            limit.longValue(),
            limit.intValue(),
            limit.shortValue(),
            limit.byteValue(),
            limit.doubleValue(),
            limit.floatValue())
        .filter(valueClass::isInstance)
        .filter(value -> limit.compareTo(exactly(value)) == 0)
        .findFirst()
        .orElse(null);
  }

  private static BigDecimal exactly(Number value) {
    return Objects.requireNonNullElse(PlainNumbers.parse(value.toString()), BigDecimal.ZERO);
  }
}
