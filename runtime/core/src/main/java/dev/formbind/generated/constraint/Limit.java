package dev.formbind.generated.constraint;

import dev.formbind.FieldType;
import dev.formbind.message.Message;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One end of a range. NaN, and text that is not a number, are outside every range. */
abstract class Limit extends Standard<Object> {
  static final int LOWER = 1;
  static final int UPPER = -1;

  final boolean inclusive;
  final int side;

  // Made when first needed. A race only makes them twice.
  private @Nullable BigDecimal exact;
  private @Nullable String plain;

  Limit(Constraints origin, String name, int side, boolean inclusive) {
    super(origin, name);
    this.side = side;
    this.inclusive = inclusive;
  }

  /** The limit as the annotation has it. */
  abstract String written();

  /** The sign of a number less the limit. The number is neither NaN nor a BigDecimal. */
  abstract int compare(Number number);

  final BigDecimal exact() {
    BigDecimal known = exact;
    if (known == null) {
      known = new BigDecimal(written());
      exact = known;
    }
    return known;
  }

  @Override
  final boolean accepts(Object value) {
    // Numbers first: a test for an interface is slow when it fails.
    if (!(value instanceof Number number)) {
      return acceptsText((CharSequence) value);
    }
    if ((value instanceof Double wide && wide.isNaN())
        || (value instanceof Float narrow && narrow.isNaN())) {
      return false;
    }
    return allows(
        value instanceof BigDecimal decimal ? decimal.compareTo(exact()) : compare(number));
  }

  private boolean acceptsText(CharSequence text) {
    if (PlainNumbers.matches(text)) {
      return allows(PlainNumbers.compare(text, plain()));
    }
    BigDecimal number = PlainNumbers.parse(text);
    return number != null && accepts(number);
  }

  private boolean allows(int comparison) {
    return comparison == 0 ? inclusive : Integer.signum(comparison) == side;
  }

  private String plain() {
    String known = plain;
    if (known == null) {
      known = exact().toPlainString();
      plain = known;
    }
    return known;
  }

  @Override
  final Message explain(@Nullable Object value, @Nullable FieldType<?> type) {
    String key =
        side == LOWER
            ? inclusive ? "constraint.at-least" : "constraint.above"
            : inclusive ? "constraint.at-most" : "constraint.below";
    // Text is read as Java reads it, whatever the locale, so its limit is shown that way too.
    return value instanceof CharSequence
        ? Message.of(key + "-as-text", plain())
        : Message.of(key, new ShownLimit(exact(), type));
  }

  @Override
  @Nullable Object attribute(String key) {
    return key.equals("value") && (name.endsWith("Min") || name.endsWith("Max")) ? written() : null;
  }
}
