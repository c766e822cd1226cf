package dev.formbind.benchmarks.model;

import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import java.math.BigDecimal;

/** One row of an {@link Order}. */
public final class Line {
  @BindText(required = true)
  String product = "Gear";

  @BindInt(min = 1, max = 999)
  int quantity = 1;

  @BindDecimal(min = "0", precision = 2)
  BigDecimal price = BigDecimal.TEN;
}
