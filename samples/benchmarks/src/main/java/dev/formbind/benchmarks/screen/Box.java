package dev.formbind.benchmarks.screen;

import org.jspecify.annotations.Nullable;

/** A control with no toolkit. Like a real one, it reports every change, whoever made it. */
public final class Box<T> {
  /** Hears a box. */
  public interface Listener<T> {
    void changed(T old, T value);

    default void left() {}
  }

  private final T empty;
  private T value;
  private @Nullable Listener<T> listener;
  private @Nullable String error;

  public Box(T empty) {
    this.empty = empty;
    this.value = empty;
  }

  public T get() {
    return value;
  }

  public void set(T next) {
    T old = value;
    value = next;
    if (listener != null && !next.equals(old)) {
      listener.changed(old, next);
    }
  }

  /** Takes the focus away. */
  public void leave() {
    if (listener != null) {
      listener.left();
    }
  }

  public void listen(@Nullable Listener<T> listener) {
    this.listener = listener;
  }

  public T empty() {
    return empty;
  }

  public @Nullable String error() {
    return error;
  }

  public void showError(@Nullable String error) {
    this.error = error;
  }

  void reset() {
    value = empty;
    listener = null;
    error = null;
  }
}
