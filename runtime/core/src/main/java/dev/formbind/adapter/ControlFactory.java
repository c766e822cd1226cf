package dev.formbind.adapter;

import dev.formbind.FieldState;
import org.jspecify.annotations.Nullable;

/**
 * Supports one class of widget, so that it can be bound by name like the built-in ones.
 *
 * @param <W> the widget
 */
public interface ControlFactory<W> {
  /** An adapter that joins the widget to the field, or null if it cannot hold the field's type. */
  <V> @Nullable ControlAdapter<V> adapt(W widget, FieldState<V> field);
}
