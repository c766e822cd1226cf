package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;

/** A boolean in a check box, toggle or check menu item. Null is shown as off, and stays null. */
public final class ToggleControl extends FxControl<Boolean> {
  private final BooleanProperty selected;

  /** Adapts a check box, toggle or check menu item. */
  public ToggleControl(Object widget) {
    super(List.of(widget));
    selected = Switches.selectedOf(widget);
  }

  @Override
  protected void install() {
    changes.watch(selected, () -> link().valueEdited(selected.get()));
  }

  @Override
  public void showValue(FieldState<Boolean> field) {
    selected.set(Objects.requireNonNullElse(field.get(), false));
  }
}
