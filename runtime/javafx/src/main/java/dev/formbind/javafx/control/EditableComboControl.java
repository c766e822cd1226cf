package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.javafx.change.Changes;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;

/**
 * A combo box that can be typed in. It suggests the field's options, or else its own items.
 *
 * @param <V> the field's value
 */
final class EditableComboControl<V> extends PickerControl<V> {
  private final ComboBox<V> combo;

  EditableComboControl(ComboBox<V> combo) {
    super(combo, combo.getEditor(), combo.converterProperty());
    this.combo = combo;
  }

  @Override
  @SuppressWarnings("unchecked") // A type's options are its own values.
  public void configure(FieldState<V> field) {
    super.configure(field);
    List<V> options = (List<V>) field.type().options();
    if (!options.isEmpty() && !options.equals(combo.getItems())) {
      combo.setItems(FXCollections.observableArrayList(options));
    }
  }

  @Override
  protected void install() {
    ObservableList<V> own = combo.getItems();
    changes.onUndo(() -> Changes.offer(combo.itemsProperty(), own));
    super.install();
  }
}
