package dev.formbind.processor.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a type that a constraint may narrow. Null is no limit.
 *
 * @param min the least number, in the model's units
 * @param max the greatest number, in the model's units
 * @param precision the most digits shown after the decimal separator
 * @param maxLength the most code points of a text
 */
public record Limits(
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    @Nullable Integer precision,
    @Nullable Integer maxLength) {
  /** No limits. */
  public static final Limits NONE = new Limits(null, null, null, null);
}
