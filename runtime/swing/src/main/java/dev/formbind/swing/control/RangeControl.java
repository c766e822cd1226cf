package dev.formbind.swing.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Scale;
import java.util.List;
import javax.swing.BoundedRangeModel;
import javax.swing.JComponent;
import javax.swing.event.ChangeListener;

/**
 * A number on a slider, scroll bar or progress bar.
 *
 * @param <V> the field's value
 */
public final class RangeControl<V> extends SwingControl<V> {
  private final BoundedRangeModel model;
  private final int ownMinimum;
  private final int ownMaximum;
  private final int extent;
  private Scale<V> scale;
  private int position;

  /**
   * Adapts a component and its model.
   *
   * @throws IllegalArgumentException if the field is not a number
   */
  public RangeControl(JComponent component, BoundedRangeModel model, FieldState<V> field) {
    super(List.of(component));
    this.model = model;
    extent = model.getExtent();
    ownMinimum = model.getMinimum();
    ownMaximum = model.getMaximum() - extent;
    scale = Scale.of(field, ownMinimum, ownMaximum);
  }

  @Override
  protected void install() {
    changes.onUndo(() -> setRange(ownMinimum, ownMaximum));
    changes.<ChangeListener>listen(
        model::addChangeListener, model::removeChangeListener, event -> moved());
  }

  private void moved() {
    // Merely touching the knob must not round a value that lies between two positions.
    boolean picked =
        model.getValueIsAdjusting() && (field().get() == null || field().shownProblem() != null);
    if (model.getValue() != position || picked) {
      position = model.getValue();
      link().valueEdited(scale.value(position));
    }
  }

  @Override
  public void configure(FieldState<V> field) {
    scale = Scale.of(field, ownMinimum, ownMaximum);
    setRange(scale.min(), scale.max());
  }

  /** A scroll bar's value stops short of its maximum by the length of its thumb. */
  private void setRange(int minimum, int maximum) {
    int value = Math.max(minimum, Math.min(maximum, model.getValue()));
    model.setRangeProperties(value, extent, minimum, maximum + extent, false);
  }

  @Override
  public void showValue(FieldState<V> field) {
    position = scale.position(field.get());
    model.setValue(position);
  }
}
