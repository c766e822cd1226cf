package dev.formbind.generated.constraint;

import dev.formbind.FieldType;
import dev.formbind.message.Message;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code @Digits}. Trailing zeros count in a BigDecimal and in text, and zero has one digit. */
final class Digits extends Standard<Object> {
  private final int integer;
  private final int fraction;

  Digits(Constraints origin, int integer, int fraction) {
    super(origin, "Digits");
    this.integer = integer;
    this.fraction = fraction;
  }

  @Override
  boolean accepts(Object value) {
    if (value instanceof BigDecimal number) {
      return fits(number.precision() - number.scale(), number.scale());
    }
    if (value instanceof CharSequence text) {
      if (PlainNumbers.matches(text)) {
        return fits(PlainNumbers.magnitude(text), PlainNumbers.scale(text));
      }
      BigDecimal number = PlainNumbers.parse(text);
      return number != null && accepts(number);
    }
    if (value instanceof Double || value instanceof Float) {
      return plainlyFits(((Number) value).doubleValue(), value instanceof Float)
          || fitsAsPrinted(value);
    }
    if (value instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      return fitsAsPrinted(value);
    }
    return fits(length(((Number) value).longValue()), 0);
  }

  private boolean fits(int before, int after) {
    return before <= integer && after <= fraction;
  }

  private boolean fitsAsPrinted(Object value) {
    BigDecimal number = PlainNumbers.parse(value.toString());
    return number != null && accepts(number.stripTrailingZeros());
  }

  /** Spares printing a value that is the nearest to a short decimal which fits. */
  private boolean plainlyFits(double value, boolean narrow) {
    // Every decimal of so few digits survives the trip through the type.
    double exactBelow = narrow ? 1e6 : 1e15;
    double power = 1;
    for (int places = 0; places <= fraction && power < 1e15; places++, power *= 10) {
      double digits = Math.rint(value * power);
      double decimal = narrow ? (float) (digits / power) : digits / power;
      if (decimal == value && Math.abs(digits) < exactBelow) {
        return fits(length((long) digits) - places, places);
      }
    }
    return false;
  }

  private static int length(long value) {
    int length = 1;
    for (long rest = value / 10; rest != 0; rest /= 10) {
      length++;
    }
    return length;
  }

  @Override
  Message explain(@Nullable Object value, @Nullable FieldType<?> type) {
    return Message.of(fraction == 0 ? "constraint.digits.whole" : code(), integer, fraction);
  }

  @Override
  @Nullable Object attribute(String key) {
    return Map.of("integer", integer, "fraction", fraction).get(key);
  }
}
