package dev.formbind.annotation;

/** A kind of character that a text field accepts. Several filters add up. */
public enum Filter {
  /** Unicode letters, marks, and the joiners U+200C and U+200D. */
  ALPHA,
  /** What {@link #ALPHA} accepts, and Unicode decimal digits. */
  ALPHANUMERIC,
  /** {@code 0-9}. */
  DIGITS,
  /** {@code 0-9a-fA-F}. */
  XDIGITS,
  /** {@code 0-9.,eE+-}. */
  NUMERIC,
  /** Unicode white space, no-break spaces included. */
  SPACE,
  /** Narrows the other filters to U+0000 to U+007F; alone, accepts all of that range. */
  ASCII
}
