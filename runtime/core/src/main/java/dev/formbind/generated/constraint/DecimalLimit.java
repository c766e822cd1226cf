package dev.formbind.generated.constraint;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** {@code @DecimalMin} and {@code @DecimalMax}. */
final class DecimalLimit extends Limit {
  private final String limit;
  private @Nullable Neighbours neighbours;

  DecimalLimit(Constraints origin, String name, int side, String limit, boolean inclusive) {
    super(origin, name, side, inclusive);
    this.limit = limit;
  }

  @Override
  String written() {
    return limit;
  }

  @Override
  int compare(Number number) {
    Neighbours near = neighbours;
    if (near == null) {
      near = new Neighbours(exact());
      neighbours = near;
    }
    return near.compare(number);
  }

  @Override
  @Nullable Object attribute(String key) {
    return key.equals("inclusive") ? Boolean.toString(inclusive) : super.attribute(key);
  }

  /** The values next to the limit in other types, so that comparing needs no BigDecimal. */
  private static final class Neighbours {
    private final BigInteger floor;
    private final int floorAgainstLimit;
    private final double nearest;
    private final int nearestAgainstLimit;

    Neighbours(BigDecimal limit) {
      BigDecimal whole = limit.setScale(0, RoundingMode.FLOOR);
      floor = whole.toBigInteger();
      floorAgainstLimit = whole.compareTo(limit);
      nearest = Double.parseDouble(limit.toString());
      nearestAgainstLimit =
          Double.isInfinite(nearest)
              ? limit.signum()
              : BigDecimal.valueOf(nearest).compareTo(limit);
    }

    int compare(Number number) {
      if (number instanceof Double || number instanceof Float) {
        // A float is widened first, so 0.1f is above 0.1, as it is for Hibernate Validator.
        double value = number.doubleValue();
        return value == nearest ? nearestAgainstLimit : value < nearest ? -1 : 1;
      }
      int comparison;
      if (number instanceof BigInteger big) {
        comparison = big.compareTo(floor);
      } else if (floor.bitLength() >= Long.SIZE) {
        comparison = -floor.signum();
      } else {
        comparison = Long.compare(number.longValue(), floor.longValue());
      }
      return comparison == 0 ? floorAgainstLimit : comparison;
    }
  }
}
