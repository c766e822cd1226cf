package dev.formbind.swt.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Scale;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Slider;
import org.jspecify.annotations.Nullable;

/**
 * A number on a scale, slider or progress bar. These have no negative positions, so a range that
 * starts below zero is shifted to start at it.
 *
 * @param <V> the field's value
 */
final class RangeControl<V> extends Picker<V> {
  private final Control control;
  private final Track track;
  private final int ownMinimum;
  private final int ownMaximum;
  private Scale<V> scale;
  private int shift;

  /** What the three widgets have in common, but for a type. */
  private record Track(
      IntSupplier position, IntConsumer moveTo, IntConsumer minimum, IntConsumer maximum) {}

  RangeControl(Control control, FieldState<V> field) {
    super(List.of(control));
    this.control = control;
    if (control instanceof Slider s) {
      // The thumb covers the last positions, and shrinks to fit a short range.
      int thumb = s.getThumb();
      IntConsumer maximum =
          last ->
              s.setValues(
                  s.getSelection(),
                  s.getMinimum(),
                  last + thumb,
                  thumb,
                  s.getIncrement(),
                  s.getPageIncrement());
      track = new Track(s::getSelection, s::setSelection, s::setMinimum, maximum);
      ownMinimum = s.getMinimum();
      ownMaximum = s.getMaximum() - thumb;
    } else if (control instanceof ProgressBar p) {
      track = new Track(p::getSelection, p::setSelection, p::setMinimum, p::setMaximum);
      ownMinimum = p.getMinimum();
      ownMaximum = p.getMaximum();
    } else {
      var s = (org.eclipse.swt.widgets.Scale) control;
      track = new Track(s::getSelection, s::setSelection, s::setMinimum, s::setMaximum);
      ownMinimum = s.getMinimum();
      ownMaximum = s.getMaximum();
    }
    scale = Scale.of(field, ownMinimum, ownMaximum);
  }

  @Override
  protected void install() {
    changes.onUndo(control, () -> span(ownMinimum, ownMaximum));
    super.install();
  }

  @Override
  protected boolean disablesWhenReadOnly() {
    return !(control instanceof ProgressBar);
  }

  @Override
  public void configure(FieldState<V> field) {
    scale = Scale.of(field, ownMinimum, ownMaximum);
    shift = Math.max(0, -scale.min());
    span(scale.min() + shift, scale.max() + shift);
  }

  /** A bound is ignored unless the range has some length at every moment. */
  private void span(int minimum, int maximum) {
    track.minimum.accept(0);
    track.maximum.accept(Math.max(maximum, minimum + 1));
    track.minimum.accept(minimum);
  }

  @Override
  Object state() {
    return track.position.getAsInt();
  }

  @Override
  @Nullable V picked() {
    return scale.value(track.position.getAsInt() - shift);
  }

  @Override
  void show(FieldState<V> field) {
    track.moveTo.accept(scale.position(field.get()) + shift);
  }
}
