package dev.formbind.swt.change;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Listeners and settings put on widgets, any of which may be disposed before they come off. */
public final class Changes {
  private record Step(Widget widget, Runnable back) {}

  private final List<Step> steps = new ArrayList<>();

  /** Has {@link #undo} do something, if the widget is still alive then. */
  public void onUndo(Widget widget, Runnable back) {
    steps.add(new Step(widget, back));
  }

  /** Has {@link #undo} put back a property's present value. */
  public <T extends @Nullable Object> void keep(Widget widget, T value, Consumer<T> setter) {
    onUndo(widget, () -> setter.accept(value));
  }

  /** Adds a listener. */
  public void listen(Widget widget, int type, Listener listener) {
    widget.addListener(type, listener);
    onUndo(widget, () -> widget.removeListener(type, listener));
  }

  /** Leaves a widget as it is. One that is being disposed may already have lost its parts. */
  public void forget(Widget widget) {
    steps.removeIf(step -> step.widget == widget);
  }

  /** Takes everything back, last first. */
  public void undo() {
    while (!steps.isEmpty()) {
      Step step = steps.remove(steps.size() - 1);
      if (!step.widget.isDisposed()) {
        step.back.run();
      }
    }
  }
}
