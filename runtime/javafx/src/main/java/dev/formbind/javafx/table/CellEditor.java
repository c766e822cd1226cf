package dev.formbind.javafx.table;

import dev.formbind.FieldState;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.CellEdit;
import dev.formbind.javafx.control.ChoiceControl;
import dev.formbind.javafx.control.TextControl;
import dev.formbind.type.ChoiceType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;

/**
 * The control in which one cell is being edited.
 *
 * @param node what the cell shows meanwhile
 * @param edit its link to the cell's field
 */
record CellEditor(Region node, CellEdit<?> edit) {
  static <V> CellEditor open(Binding<?> binding, FieldState<V> cell) {
    if (cell.type() instanceof ChoiceType<?>) {
      ComboBox<V> combo = new ComboBox<>();
      combo.setMaxWidth(Double.MAX_VALUE);
      return new CellEditor(combo, CellEdit.begin(binding, cell, ChoiceControl.of(combo)));
    }
    TextField text = cell.type().isSecret() ? new PasswordField() : new TextField();
    text.setAlignment(GridCell.alignmentOf(cell.type()));
    return new CellEditor(text, CellEdit.begin(binding, cell, new TextControl<>(text)));
  }
}
