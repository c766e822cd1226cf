package dev.formbind.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A {@code @Check}.
 *
 * @param target the constant of the field that shows the problem; null for the whole form
 * @param slow null unless it runs off the UI thread
 */
public record Rule(
    String code,
    Condition condition,
    Text message,
    @Nullable String target,
    boolean warning,
    @Nullable Slow slow) {
  /** The timing of a slow rule. */
  public record Slow(long debounceMillis, long timeoutMillis) {}
}
