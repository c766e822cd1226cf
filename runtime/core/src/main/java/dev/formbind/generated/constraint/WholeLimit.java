package dev.formbind.generated.constraint;

import dev.formbind.span.Span;
import java.math.BigInteger;

/** {@code @Min}, {@code @Max} and the four constraints on the sign. */
final class WholeLimit extends Limit {
  private final long limit;

  WholeLimit(Constraints origin, String name, int side, long limit, boolean inclusive) {
    super(origin, name, side, inclusive);
    this.limit = limit;
  }

  @Override
  String written() {
    return Long.toString(limit);
  }

  @Override
  public Span span() {
    // Only the constraints on the sign exclude their limit, which is zero.
    long edge = inclusive ? limit : side;
    return side == LOWER
        ? Span.ofNumbers(edge, Long.MAX_VALUE)
        : Span.ofNumbers(Long.MIN_VALUE, edge);
  }

  @Override
  int compare(Number number) {
    // As in Hibernate Validator, the limit is rounded to the type, and -0.0 is below zero.
    if (number instanceof Double wide) {
      return Double.compare(wide, (double) limit);
    }
    if (number instanceof Float narrow) {
      return Float.compare(narrow, (float) limit);
    }
    if (number instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      return big.signum();
    }
    return Long.compare(number.longValue(), limit);
  }
}
