package dev.formbind.type;

import dev.formbind.numeral.Factor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A spinner's steps. They are taken in shown units, so that each lands on what can be typed. */
final class DecimalSteps {
  private final DecimalRange range;
  private final Factor factor;
  private final boolean onGrid;
  private final BigDecimal size;

  DecimalSteps(DecimalRange range, Factor factor, int precision) {
    this.range = range;
    this.factor = factor;
    this.onGrid = precision >= 0;
    // With a factor of 3, only every third shown number is a BigDecimal.
    BigInteger digits = range.binary ? BigInteger.ONE : factor.awkwardPart();
    this.size = new BigDecimal(digits, Math.max(0, precision));
  }

  /** One step in the model's units, rounded only if its digits would never end. */
  BigDecimal increment() {
    BigDecimal exact = factor.stored(size);
    return exact != null ? exact : size.divide(factor.value(), MathContext.DECIMAL64);
  }

  /** The valid value some steps away, or null if no step can be taken. */
  @Nullable Number from(@Nullable Number value, int steps) {
    BigDecimal least = end(range.min(), RoundingMode.CEILING);
    BigDecimal greatest = end(range.max(), RoundingMode.FLOOR);
    BigDecimal target = target(value, steps, least, greatest);
    if (target == null || (least != null && greatest != null && least.compareTo(greatest) > 0)) {
      return null;
    }
    target = least == null ? target : target.max(least);
    target = greatest == null ? target : target.min(greatest);
    return range.binary
        ? range.box(range.clamp(factor.nearest(target, range.single)))
        : factor.stored(target);
  }

  private @Nullable BigDecimal target(
      @Nullable Number value,
      int steps,
      @Nullable BigDecimal least,
      @Nullable BigDecimal greatest) {
    BigDecimal shown;
    if (value instanceof BigDecimal number) {
      if (DecimalRange.isExtreme(number)) {
        int side = range.side(number);
        return side < 0 ? least : side > 0 ? greatest : null;
      }
      shown = number.multiply(factor.value());
    } else if (value != null && Double.isFinite(value.doubleValue())) {
      shown = factor.shown(value.doubleValue(), range.single);
    } else {
      return snap(BigDecimal.ZERO, RoundingMode.HALF_UP);
    }
    return snap(shown, RoundingMode.HALF_UP).add(size.multiply(BigDecimal.valueOf(steps)));
  }

  private @Nullable BigDecimal end(@Nullable BigDecimal bound, RoundingMode inward) {
    return bound == null ? null : snap(bound.multiply(factor.value()), inward);
  }

  private BigDecimal snap(BigDecimal shown, RoundingMode mode) {
    return onGrid ? shown.divide(size, 0, mode).multiply(size) : shown;
  }
}
