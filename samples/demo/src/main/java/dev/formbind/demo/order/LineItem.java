package dev.formbind.demo.order;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One row of an order. */
public record LineItem(
    @BindText(required = true, trim = true) String product,
    @BindInt(min = 1, max = 999) int quantity,
    @BindDecimal(min = "0", precision = 2, grouping = true, required = true, unit = "$")
        @Nullable BigDecimal price,
    @Bind boolean gift) {

  /** A rule over the list also sees a new row whose price has yet to be typed. */
  BigDecimal total() {
    return price == null ? BigDecimal.ZERO : price.multiply(BigDecimal.valueOf(quantity));
  }
}
