package dev.formbind;

import dev.formbind.message.Message;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a text: a value, which may be null, or the reason there is none.
 *
 * @param <V> the type of the value
 */
public final class Reading<V> {
  private final @Nullable V value;
  private final @Nullable Message error;

  private Reading(@Nullable V value, @Nullable Message error) {
    this.value = value;
    this.error = error;
  }

  /** The text stands for this value; null for an empty field. */
  public static <V> Reading<V> of(@Nullable V value) {
    return new Reading<>(value, null);
  }

  /** The text cannot be read. */
  public static <V> Reading<V> failed(Message error) {
    return new Reading<>(null, Objects.requireNonNull(error, "error"));
  }

  /** The value; null if the field is empty or the text could not be read. */
  public @Nullable V value() {
    return value;
  }

  /** Why the text could not be read, or null if it could. */
  public @Nullable Message error() {
    return error;
  }
}
