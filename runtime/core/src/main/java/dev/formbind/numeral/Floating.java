package dev.formbind.numeral;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Between decimals and binary floating point. A float travels as the double of the same value, with
 * {@code single} set.
 */
public final class Floating {
  // Two decimals with no more digits than these never share a float, or a double.
  private static final int FLOAT_DIGITS = 6;
  private static final int DOUBLE_DIGITS = 15;

  // The greatest power of ten that a float holds exactly.
  private static final int FLOAT_POWERS = 10;

  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Floating() {}

  /** The float or double nearest to a number; infinite if it is too large. */
  public static double nearest(BigDecimal number, boolean single) {
    return single ? number.floatValue() : number.doubleValue();
  }

  /**
   * The decimal with the fewest digits that reads as this finite value. {@code Double.toString}
   * alone will not do: before Java 19 it writes 2e23 as 1.9999999999999998E23.
   */
  public static BigDecimal shortest(double value, boolean single) {
    if (value == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs(value) < (single ? Float.MIN_NORMAL : Double.MIN_NORMAL)) {
      return search(value, single, Factor.ONE, 1);
    }
    String text = single ? Float.toString((float) value) : Double.toString(value);
    BigDecimal printed = new BigDecimal(text).stripTrailingZeros();
    int unique = single ? FLOAT_DIGITS : DOUBLE_DIGITS;
    return printed.precision() <= unique ? printed : search(value, single, Factor.ONE, unique);
  }

  /** The decimal with the fewest digits that, divided by the factor, reads as this value. */
  static BigDecimal search(double value, boolean single, Factor factor, int leastDigits) {
    BigDecimal exact = new BigDecimal(value).multiply(factor.value());
    for (int digits = leastDigits; ; digits++) {
      BigDecimal near = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (factor.nearest(near, single) == value) {
        return near.stripTrailingZeros();
      }
      // Values lie twice as far apart above a power of two, so the farther decimal may do.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (factor.nearest(above, single) == value) {
        return above.stripTrailingZeros();
      }
    }
  }

  /** {@code digits * 10^-scale} if one correctly rounded division gives it, or else NaN. */
  static double quickly(long digits, int scale, boolean single) {
    if (scale < 0
        || scale > (single ? FLOAT_POWERS : DOUBLE_DIGITS)
        || Math.abs((double) digits) >= POWERS[single ? FLOAT_DIGITS : DOUBLE_DIGITS]) {
      return Double.NaN;
    }
    return single ? (float) digits / (float) POWERS[scale] : (double) digits / POWERS[scale];
  }
}
