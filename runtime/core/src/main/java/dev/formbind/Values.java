package dev.formbind;

import org.jspecify.annotations.Nullable;

/**
 * The values that a {@link Condition} reads. Forms implement it; applications only call it.
 *
 * @param <M> the model
 */
public interface Values<M> {
  /**
   * The value of one of the condition's inputs; null if that field is empty.
   *
   * @throws IllegalArgumentException if the field is not among the inputs
   */
  <V> @Nullable V get(Field<M, V> field);
}
