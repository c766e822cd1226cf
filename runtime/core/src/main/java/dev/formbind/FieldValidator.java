package dev.formbind;

import dev.formbind.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Judges the value of one field. It is not asked about an empty field. One instance serves many
 * forms and threads, so it should keep no state.
 *
 * <pre>{@code
 * FieldValidator<Integer> even = n -> n % 2 == 0 ? null : Message.text("must be even");
 * }</pre>
 *
 * @param <V> the type of the value
 */
@FunctionalInterface
public interface FieldValidator<V> {
  /** What is wrong with the value, or null if nothing is. */
  @Nullable Message validate(V value);
}
