package dev.formbind.numeral;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * How numbers are written.
 *
 * @param precision the most decimals, or -1 for all of them
 * @param grouping whether digits are grouped
 * @param trailingZeros whether a fraction keeps its zeros and is padded to the precision
 * @param exponent whether very large and very small numbers take an exponent
 */
public record NumberStyle(
    int precision, boolean grouping, boolean trailingZeros, boolean exponent) {
  /** All digits and nothing more. */
  public static final NumberStyle PLAIN = new NumberStyle(-1, false, true, false);

  /** All digits, in groups. */
  public static final NumberStyle GROUPED = new NumberStyle(-1, true, true, false);

  // Where exponents are allowed, numbers from 0.000001 up to 15 digits still do without.
  private static final int LEAST_PLAIN_POWER = -6;
  private static final int GREATEST_PLAIN_POWER = 14;
  private static final int EXPONENT_WIDTH = ".e-9999".length();

  /** Checks the precision. */
  public NumberStyle {
    if (precision < -1 || precision > NumberSyntax.LENGTH_LIMIT) {
      throw new IllegalArgumentException(
          "The precision must be from 0 to 1000, or -1 for none, but is " + precision + ".");
    }
  }

  /** This style with another precision. */
  public NumberStyle withPrecision(int value) {
    return new NumberStyle(value, grouping, trailingZeros, exponent);
  }

  /** This style with or without groups. */
  public NumberStyle withGrouping(boolean value) {
    return new NumberStyle(precision, value, trailingZeros, exponent);
  }

  /** This style with or without trailing zeros. */
  public NumberStyle withTrailingZeros(boolean value) {
    return new NumberStyle(precision, grouping, value, exponent);
  }

  /** This style with or without exponents. */
  public NumberStyle withExponent(boolean value) {
    return new NumberStyle(precision, grouping, trailingZeros, value);
  }

  /** A whole number, with no fraction whatever the precision. */
  public String write(long value, int radix, Locale locale) {
    return Digits.localize(Long.toString(value, radix), radix, grouping, locale);
  }

  /** A whole number, with no fraction whatever the precision. */
  public String write(BigInteger value, int radix, Locale locale) {
    return Digits.localize(value.toString(radix), radix, grouping, locale);
  }

  /** A number rounded half up to the precision. */
  public String write(BigDecimal value, Locale locale) {
    return write(value.unscaledValue(), value.scale(), true, locale);
  }

  /**
   * The number {@code unscaled * 10^-scale}. The work depends on its digits and never on its scale,
   * so that 1e999999999 is as quick as 1.
   */
  public String write(BigInteger unscaled, long scale, boolean round, Locale locale) {
    if (round && precision >= 0 && scale > precision) {
      return write(dropDigits(unscaled, scale - precision), precision, false, locale);
    }
    // Taken apart as significant digits, and how many of them come before the separator.
    BigInteger size = unscaled.abs();
    String all = size.bitLength() < Long.SIZE ? Long.toString(size.longValue()) : size.toString();
    int length = all.length();
    while (length > 0 && all.charAt(length - 1) == '0') {
      length--;
    }
    String digits = all.substring(0, length);
    long whole = length == 0 ? 0 : all.length() - scale;
    long decimals = !trailingZeros ? 0 : precision >= 0 ? precision : scale;
    String text =
        needsExponent(length, whole) ? scientific(digits, whole) : plain(digits, whole, decimals);
    return Digits.localize(unscaled.signum() < 0 ? "-" + text : text, 10, grouping, locale);
  }

  /** NaN or an infinity, which are shown so that they can be reported, and never read. */
  public static String writeNonFinite(double value) {
    return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
  }

  private static BigInteger dropDigits(BigInteger unscaled, long count) {
    return count > unscaled.bitLength() + 1L
        ? BigInteger.ZERO
        : new BigDecimal(unscaled, (int) count).setScale(0, RoundingMode.HALF_UP).unscaledValue();
  }

  private boolean needsExponent(int length, long whole) {
    long power = whole - 1;
    long zeros = whole > 0 ? whole - length : -whole;
    // Near the length limit, an exponent must save more room than it takes.
    int taken = length + EXPONENT_WIDTH > Digits.ROOM ? EXPONENT_WIDTH : 0;
    return exponent
        ? zeros > taken && (power < LEAST_PLAIN_POWER || power > GREATEST_PLAIN_POWER)
        : zeros > NumberSyntax.LENGTH_LIMIT;
  }

  private static String scientific(String digits, long whole) {
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return digits.charAt(0) + fraction + "e" + (whole - 1);
  }

  private static String plain(String digits, long whole, long leastDecimals) {
    StringBuilder out = new StringBuilder();
    for (long at = Math.min(0, whole - 1); at < whole; at++) {
      out.append(digitAt(digits, at));
    }
    long decimals = Math.max(0, digits.length() - whole);
    // Padding never takes a text past the length that can be read back.
    if (leastDecimals > decimals && out.length() + leastDecimals < Digits.ROOM) {
      decimals = leastDecimals;
    }
    if (decimals > 0) {
      out.append('.');
    }
    for (long at = whole; at < whole + decimals; at++) {
      out.append(digitAt(digits, at));
    }
    return out.toString();
  }

  private static char digitAt(String digits, long at) {
    return at >= 0 && at < digits.length() ? digits.charAt((int) at) : '0';
  }
}
