package dev.formbind.numeral;

import dev.formbind.message.Message;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** What a stored number is multiplied by to be shown, and the way back. */
public final class Factor {
  /** Shows numbers as they are. */
  public static final Factor ONE = new Factor(BigDecimal.ONE);

  /** Far more digits than a double has, so that rounding twice does no harm. */
  private static final int QUOTIENT_DIGITS = 60;

  private final BigDecimal value;
  private final boolean powerOfTen;

  /** A factor, which must be above zero. */
  public Factor(BigDecimal value) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException("The factor must be above zero, but is " + value + ".");
    }
    this.value = value.stripTrailingZeros();
    this.powerOfTen = this.value.unscaledValue().equals(BigInteger.ONE);
  }

  /** The factor, with no trailing zeros. */
  public BigDecimal value() {
    return value;
  }

  /** A whole number times the factor's digits, whatever their scale. */
  public BigInteger timesDigits(BigInteger number) {
    return powerOfTen ? number : number.multiply(value.unscaledValue());
  }

  /** A finite float or double in shown units: the shortest decimal that reads back as it. */
  public BigDecimal shown(double stored, boolean single) {
    return powerOfTen
        ? Floating.shortest(stored, single).multiply(value)
        : Floating.search(stored, single, this, 1);
  }

  /** The float or double nearest to what a shown number stands for. */
  public double nearest(BigDecimal shown, boolean single) {
    return Floating.nearest(
        powerOfTen
            ? shown.scaleByPowerOfTen(value.scale())
            : shown.divide(value, new MathContext(QUOTIENT_DIGITS)),
        single);
  }

  /** The float or double that is shown as exactly this number, or NaN if there is none. */
  public double stored(Numeral shown, boolean single) {
    double quick = powerOfTen ? shown.quickly(-value.scale(), single) : Double.NaN;
    if (!Double.isNaN(quick)) {
      return quick;
    }
    BigDecimal number = shown.asDecimal();
    double near = nearest(number, single);
    return Double.isFinite(near) && shown(near, single).compareTo(number) == 0 ? near : Double.NaN;
  }

  /** The decimal that is shown as exactly this number, or null if its digits would never end. */
  public @Nullable BigDecimal stored(BigDecimal shown) {
    if (powerOfTen) {
      return shown.scaleByPowerOfTen(value.scale());
    }
    return shown.unscaledValue().mod(awkwardPart()).signum() == 0 ? shown.divide(value) : null;
  }

  /** What the digits of a shown number must be a multiple of for the division to end. */
  public BigInteger awkwardPart() {
    BigInteger digits = value.unscaledValue();
    return digits.divide(digits.gcd(BigInteger.TEN.pow(digits.bitLength())));
  }

  /** Why {@link #stored(Numeral, boolean)} found no value. */
  public Message whyNotStored(BigDecimal shown, boolean single) {
    double near = nearest(shown, single);
    return Message.of(
        Double.isInfinite(near)
            ? "number.overflow"
            : near == 0 ? "number.underflow" : "number.inexact");
  }
}
