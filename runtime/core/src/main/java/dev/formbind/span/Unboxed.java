package dev.formbind.span;

/**
 * A property that may be read with no box made for it.
 *
 * @param <M> the model
 */
public interface Unboxed<M> {
  /** Says that the value must be read the usual way. */
  long UNKNOWN = Long.MIN_VALUE;

  /** The value if the property is a primitive whole number, or else {@link #UNKNOWN}. */
  long getWhole(M model);
}
