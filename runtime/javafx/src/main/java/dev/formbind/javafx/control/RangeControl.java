package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Scale;
import dev.formbind.javafx.change.Changes;
import dev.formbind.type.NumberType;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;

/**
 * A number on a slider or scroll bar, which takes the field's range. Its value is the number
 * itself.
 *
 * @param <V> the field's value
 */
public final class RangeControl<V> extends FxControl<V> {
  private static final double DEFAULT_BLOCK = 10;

  private final DoubleProperty min;
  private final DoubleProperty max;
  private final DoubleProperty value;
  private final DoubleProperty keyStep;
  private final double ownMin;
  private final double ownMax;
  private final boolean ownStep;
  private Scale<V> scale;
  private double unit = 1;

  /** Adapts a slider, for a number field. */
  public RangeControl(Slider slider, FieldState<V> field) {
    this(
        slider,
        field,
        slider.minProperty(),
        slider.maxProperty(),
        slider.valueProperty(),
        slider.blockIncrementProperty(),
        slider.getBlockIncrement() != DEFAULT_BLOCK);
  }

  /** Adapts a scroll bar, for a number field. */
  public RangeControl(ScrollBar bar, FieldState<V> field) {
    this(
        bar,
        field,
        bar.minProperty(),
        bar.maxProperty(),
        bar.valueProperty(),
        bar.unitIncrementProperty(),
        bar.getUnitIncrement() != 1);
  }

  private RangeControl(
      Node control,
      FieldState<V> field,
      DoubleProperty min,
      DoubleProperty max,
      DoubleProperty value,
      DoubleProperty keyStep,
      boolean ownStep) {
    super(List.of(control));
    this.min = min;
    this.max = max;
    this.value = value;
    this.keyStep = keyStep;
    this.ownStep = ownStep;
    ownMin = min.get();
    ownMax = max.get();
    scale = scaleOf(field, ownMin, ownMax);
  }

  /** The scale of a control whose own bounds are numbers of the field, rather than positions. */
  static <V> Scale<V> scaleOf(FieldState<V> field, double ownMin, double ownMax) {
    double unit = unitOf(field);
    return Scale.of(field, (int) Math.rint(ownMin / unit), (int) Math.rint(ownMax / unit));
  }

  private static double unitOf(FieldState<?> field) {
    return field.type() instanceof NumberType<?> type ? type.increment().abs().doubleValue() : 1;
  }

  @Override
  protected void install() {
    changes.keep(min);
    changes.keep(max);
    changes.keep(keyStep);
    changes.watch(
        value, () -> link().valueEdited(scale.value((int) Math.rint(value.get() / unit))));
  }

  @Override
  public void configure(FieldState<V> field) {
    unit = unitOf(field);
    scale = scaleOf(field, ownMin, ownMax);
    Changes.offer(min, scale.min() * unit);
    Changes.offer(max, scale.max() * unit);
    if (!ownStep) {
      // So that the arrow keys reach every value.
      Changes.offer(keyStep, unit);
    }
  }

  @Override
  public void showValue(FieldState<V> field) {
    value.set(scale.position(field.get()) * unit);
  }
}
