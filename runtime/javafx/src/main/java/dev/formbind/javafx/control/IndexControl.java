package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;

/** The position of one choice among a control's own items. No selection is null. */
public final class IndexControl extends FxControl<Integer> {
  private final ObservableValue<?> selection;
  private final IntSupplier getter;
  private final IntConsumer setter;

  private IndexControl(
      List<?> widgets, ObservableValue<?> selection, IntSupplier getter, IntConsumer setter) {
    super(widgets);
    this.selection = selection;
    this.getter = getter;
    this.setter = setter;
  }

  /** Adapts a combo box, choice box or list view. */
  public static IndexControl of(Node control, SelectionModel<?> model) {
    return new IndexControl(
        List.of(control),
        model.selectedIndexProperty(),
        model::getSelectedIndex,
        index -> {
          model.clearSelection();
          // An index that the control does not have is passed over.
          model.select(index);
        });
  }

  /** Adapts toggles, in the order in which they joined their group. */
  public static IndexControl of(ToggleGroup group) {
    List<Toggle> toggles = group.getToggles();
    return new IndexControl(
        toggles,
        group.selectedToggleProperty(),
        () -> toggles.indexOf(group.getSelectedToggle()),
        index ->
            group.selectToggle(index >= 0 && index < toggles.size() ? toggles.get(index) : null));
  }

  @Override
  protected void install() {
    changes.watch(
        selection, () -> link().valueEdited(getter.getAsInt() < 0 ? null : getter.getAsInt()));
  }

  @Override
  public void showValue(FieldState<Integer> field) {
    setter.accept(Math.max(-1, Objects.requireNonNullElse(field.get(), -1)));
  }
}
