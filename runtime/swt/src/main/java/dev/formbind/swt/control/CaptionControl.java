package dev.formbind.swt.control;

import dev.formbind.FieldState;
import dev.formbind.layout.Caption;
import dev.formbind.swt.look.Plain;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;

/**
 * A field's text on a label or button.
 *
 * @param <V> the field's value
 */
public final class CaptionControl<V> extends SwtControl<V> {
  private final Control control;
  private final Consumer<String> setText;

  /** Adapts a widget that takes an ampersand for a mnemonic. */
  public CaptionControl(Control control, Consumer<String> setText) {
    super(List.of(control));
    this.control = control;
    this.setText = setText;
  }

  /** A button may show one field and edit another. */
  @Override
  public List<?> widgets() {
    return List.of();
  }

  @Override
  protected void install() {}

  @Override
  protected boolean disablesWhenReadOnly() {
    return false;
  }

  @Override
  public void showValue(FieldState<V> field) {
    setText.accept(Plain.text(Caption.textOf(field)));
    control.requestLayout();
  }
}
