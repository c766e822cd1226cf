package dev.formbind.span;

import org.jspecify.annotations.Nullable;

/**
 * Whole numbers and strings that are sure to pass some constraints, so that a few comparisons stand
 * in for a call to each. A value outside may pass too: only the constraints can refuse it.
 *
 * @param least the least number
 * @param greatest the greatest number
 * @param shortest the least length of a string
 * @param longest the greatest length of a string
 * @param inked whether a string must not be blank
 */
public record Span(long least, long greatest, int shortest, int longest, boolean inked) {
  /** Every whole number and every string. */
  public static final Span ALL =
      new Span(Long.MIN_VALUE, Long.MAX_VALUE, 0, Integer.MAX_VALUE, false);

  /** A constraint that may be able to name such values. */
  public interface Source {
    /** Values that are sure to pass, or null if each must be asked about. */
    @Nullable Span span();
  }

  /** These numbers, and no string. */
  public static Span ofNumbers(long least, long greatest) {
    return new Span(least, greatest, 1, 0, false);
  }

  /** These strings, and no number. */
  public static Span ofStrings(int shortest, int longest, boolean inked) {
    return new Span(1, 0, shortest, longest, inked);
  }

  /** The values that are in both spans. */
  public Span and(Span other) {
    return new Span(
        Math.max(least, other.least),
        Math.min(greatest, other.greatest),
        Math.max(shortest, other.shortest),
        Math.min(longest, other.longest),
        inked || other.inked);
  }

  /** Whether a number is sure to pass. */
  public boolean holds(long number) {
    return number >= least && number <= greatest;
  }

  /** Whether a value is sure to pass. */
  public boolean holds(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length() >= shortest && text.length() <= longest && !(inked && text.isBlank());
    }
    return (value instanceof Integer || value instanceof Long)
        && holds(((Number) value).longValue());
  }
}
