package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Scale;
import dev.formbind.type.IntType;
import java.util.List;
import javafx.scene.control.ProgressIndicator;

/**
 * A number as its share of the field's range: of 100 for an unbounded integer, else of 1.
 *
 * @param <V> the field's value
 */
public final class ProgressControl<V> extends FxControl<V> {
  private final ProgressIndicator indicator;

  /** Adapts a progress bar or indicator. */
  public ProgressControl(ProgressIndicator indicator) {
    super(List.of(indicator));
    this.indicator = indicator;
  }

  @Override
  protected void install() {}

  @Override
  public void showValue(FieldState<V> field) {
    Scale<V> scale = RangeControl.scaleOf(field, 0, field.type() instanceof IntType<?> ? 100 : 1);
    double span = Math.max(1, (double) scale.max() - scale.min());
    indicator.setProgress(((double) scale.position(field.get()) - scale.min()) / span);
  }
}
