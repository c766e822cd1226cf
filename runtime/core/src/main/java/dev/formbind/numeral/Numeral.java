package dev.formbind.numeral;

import dev.formbind.message.Message;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a text turned out to be: an exact number, nothing at all, or an error. */
public final class Numeral {
  static final Numeral EMPTY = new Numeral(0, 0, null, null);

  // A number that fits is kept as digits * 10^-scale, so that ordinary input needs no BigDecimal.
  private final long digits;
  private final int scale;
  private final @Nullable BigDecimal large;
  private final @Nullable Message error;

  private Numeral(long digits, int scale, @Nullable BigDecimal large, @Nullable Message error) {
    this.digits = digits;
    this.scale = scale;
    this.large = large;
    this.error = error;
  }

  static Numeral of(long digits, int scale) {
    return new Numeral(digits, scale, null, null);
  }

  static Numeral of(BigDecimal number) {
    BigInteger digits = number.unscaledValue();
    return digits.bitLength() < Long.SIZE
        ? of(digits.longValue(), number.scale())
        : new Numeral(0, number.scale(), number, null);
  }

  static Numeral failed(Message error) {
    return new Numeral(0, 0, null, error);
  }

  /** Why the text is no number, or null if it is one or is empty. */
  public @Nullable Message error() {
    return error;
  }

  /** Whether the text held nothing visible. */
  public boolean isEmpty() {
    return this == EMPTY;
  }

  /** Whether {@link #asLong} is the number. */
  public boolean isLong() {
    return large == null && scale == 0;
  }

  /** The number, if it {@link #isLong}. */
  public long asLong() {
    return digits;
  }

  /** The number, with as many decimals as were written. */
  public BigDecimal asDecimal() {
    return large != null ? large : BigDecimal.valueOf(digits, scale);
  }

  /** Whether the number needs more decimals than these; zeros at the end do not count. */
  public boolean isFinerThan(int decimals) {
    return scale > decimals && asDecimal().stripTrailingZeros().scale() > decimals;
  }

  /** The number divided by 10^shift where that is quick and sure to lose nothing, or else NaN. */
  double quickly(int shift, boolean single) {
    return large == null ? Floating.quickly(digits, scale + shift, single) : Double.NaN;
  }
}
