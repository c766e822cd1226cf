package dev.formbind.javafx.table;

import dev.formbind.FieldState;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.Control;
import dev.formbind.adapter.Link;
import dev.formbind.javafx.control.ChoiceControl;
import dev.formbind.javafx.control.TextControl;
import dev.formbind.type.ChoiceType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * One edit of one cell, with a control linked to the cell's field, so that every key is filtered
 * and judged as anywhere else. Invalid text may be left behind, marked.
 *
 * @param <V> the cell's value
 */
final class CellEditor<V> {
  final Region node;
  private final FieldState<V> cell;
  private final Control<V> control;
  private final @Nullable V value;
  private final String text;
  private final Link<V> link;

  CellEditor(Binding<?> binding, FieldState<V> cell) {
    this.cell = cell;
    value = cell.get();
    text = cell.text();
    if (cell.type() instanceof ChoiceType<?>) {
      ComboBox<V> combo = new ComboBox<>();
      node = combo;
      control = ChoiceControl.of(combo);
    } else {
      TextField input = cell.type().isSecret() ? new PasswordField() : new TextField();
      input.setAlignment(GridCell.alignmentOf(cell.type()));
      node = input;
      control = new TextControl<>(input);
    }
    node.setMaxWidth(Double.MAX_VALUE);
    link = binding.link(cell, control);
  }

  /** Ends the edit, with the cell as it was before or as it is now. */
  void end(boolean restore) {
    if (cell.form().isClosed()) {
      link.close();
      return;
    }
    control.collect();
    link.close();
    if (restore) {
      cell.set(value);
      if (value == null) {
        cell.setText(text);
      }
    }
    cell.leave();
  }
}
