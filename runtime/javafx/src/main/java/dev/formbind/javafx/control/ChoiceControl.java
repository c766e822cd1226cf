package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Options;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;

/**
 * One choice in a combo box or choice box. A converter of the application's own words the items.
 *
 * @param <V> the field's value
 */
public final class ChoiceControl<V> extends FxControl<V> {
  private final ObjectProperty<V> value;
  private final ObjectProperty<StringConverter<V>> converter;
  private final Items<V> items;
  private final boolean ownLabels;

  private ChoiceControl(
      Node box,
      ObjectProperty<V> value,
      ObjectProperty<ObservableList<V>> items,
      ObjectProperty<StringConverter<V>> converter) {
    super(List.of(box));
    this.value = value;
    this.converter = converter;
    this.items = new Items<>(items, changes);
    StringConverter<V> own = converter.get();
    ownLabels = own != null && own.getClass().getEnclosingClass() != ComboBox.class;
  }

  /** Adapts a combo box, editable or not. */
  public static <V> ControlAdapter<V> of(ComboBox<V> combo) {
    return combo.isEditable()
        ? new EditableComboControl<>(combo)
        : new ChoiceControl<>(
            combo, combo.valueProperty(), combo.itemsProperty(), combo.converterProperty());
  }

  /** Adapts a choice box. */
  public static <V> ControlAdapter<V> of(ChoiceBox<V> box) {
    return new ChoiceControl<>(
        box, box.valueProperty(), box.itemsProperty(), box.converterProperty());
  }

  @Override
  protected void install() {
    changes.keep(converter);
    changes.watch(value, () -> link().valueEdited(value.get()));
  }

  @Override
  public void configure(FieldState<V> field) {
    if (!ownLabels) {
      converter.set(Items.labels(field.type(), field.form().locale()));
      // A combo box words its value anew only when that changes.
      value.set(null);
    }
  }

  @Override
  public void showValue(FieldState<V> field) {
    Options<V> options = Options.single(field, items.own(), true);
    items.show(options);
    value.set(options.chosenIndex() < 0 ? null : options.items().get(options.chosenIndex()));
  }
}
