package dev.formbind.type;

import dev.formbind.numeral.Floating;
import dev.formbind.numeral.NumberSyntax;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The numbers that a float, double or BigDecimal holds, and those of them that are valid. */
final class DecimalRange {
  /** Whether the class is float or double. */
  final boolean binary;

  /** Whether the class is float. */
  final boolean single;

  final @Nullable BigDecimal givenMin;
  final @Nullable BigDecimal givenMax;

  // The outermost floats or doubles whose shortest forms are within the bounds. Comparing exact
  // binary values would put the float 0.1 above a maximum of 0.1.
  private final double low;
  private final double high;

  private DecimalRange(
      boolean binary, boolean single, @Nullable BigDecimal min, @Nullable BigDecimal max) {
    this.binary = binary;
    this.single = single;
    this.givenMin = min;
    this.givenMax = max;
    this.low = min == null || !binary ? -largest() : leastFrom(min);
    this.high = max == null || !binary ? largest() : -leastFrom(max.negate());
    if (low > high || (min != null && max != null && min.compareTo(max) > 0)) {
      throw new IllegalArgumentException(
          "No value is at least "
              + min()
              + " and at most "
              + max()
              + ". Use withRange to move both ends at once.");
    }
  }

  static DecimalRange of(Class<?> type) {
    boolean single = type == float.class || type == Float.class;
    boolean binary = single || type == double.class || type == Double.class;
    if (!binary && type != BigDecimal.class) {
      throw new IllegalArgumentException(
          "DecimalType takes float, double, their boxes or BigDecimal, not "
              + type.getName()
              + ". For whole numbers use IntType.");
    }
    return new DecimalRange(binary, single, null, null);
  }

  /** Reads a bound or factor as the programmer wrote it. */
  static BigDecimal setting(String text, String name) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "The " + name + " must be a decimal such as \"0.5\", but is \"" + text + "\".", e);
    }
  }

  static BigDecimal setting(BigDecimal number, String name) {
    if (isExtreme(number)) {
      throw new IllegalArgumentException(
          "The " + name + " can have an exponent of four digits at most, but is " + number + ".");
    }
    return number;
  }

  /** Whether a number is past what can be typed, so that adding to it could take all memory. */
  static boolean isExtreme(BigDecimal number) {
    return Math.abs(number.precision() - 1L - number.scale()) > NumberSyntax.EXPONENT_LIMIT;
  }

  DecimalRange between(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    return new DecimalRange(binary, single, min, max);
  }

  @Nullable BigDecimal min() {
    if (!binary) {
      return givenMin;
    }
    BigDecimal own = Floating.shortest(-largest(), single);
    return givenMin == null ? own : givenMin.max(own);
  }

  @Nullable BigDecimal max() {
    if (!binary) {
      return givenMax;
    }
    BigDecimal own = Floating.shortest(largest(), single);
    return givenMax == null ? own : givenMax.min(own);
  }

  /** Negative for a value below the range, positive for one above it, and otherwise zero. */
  int side(Number value) {
    if (value instanceof BigDecimal number) {
      return givenMin != null && number.compareTo(givenMin) < 0
          ? -1
          : givenMax != null && number.compareTo(givenMax) > 0 ? 1 : 0;
    }
    double number = value.doubleValue();
    return number < low ? -1 : number > high ? 1 : 0;
  }

  double clamp(double number) {
    return Math.max(low, Math.min(high, number));
  }

  /** The Float or Double for a number that the class holds. */
  Number box(double number) {
    // Adding zero turns -0 into 0.
    if (single) {
      return (float) number + 0f;
    }
    return number + 0d;
  }

  private double largest() {
    return single ? Float.MAX_VALUE : Double.MAX_VALUE;
  }

  private double leastFrom(BigDecimal bound) {
    double near = Math.max(-largest(), Floating.nearest(bound, single));
    if (Double.isInfinite(near) || Floating.shortest(near, single).compareTo(bound) >= 0) {
      return near;
    }
    return single ? Math.nextUp((float) near) : Math.nextUp(near);
  }
}
