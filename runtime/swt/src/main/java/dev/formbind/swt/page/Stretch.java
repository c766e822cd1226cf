package dev.formbind.swt.page;

import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import java.util.Collection;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;

/**
 * Makes a dialog taller when its pages need it. That moves its buttons, so it waits while one is
 * held down: the press may be what took the focus from a bad field.
 */
final class Stretch {
  private final Growth growth = new Growth();
  private final Shell window;
  private final List<? extends PageView<?>> views;
  private final Pager<?> pager;
  private boolean held;

  Stretch(
      Shell window, Collection<Button> buttons, List<? extends PageView<?>> views, Pager<?> pager) {
    this.window = window;
    this.views = views;
    this.pager = pager;
    for (Button button : buttons) {
      button.addListener(SWT.MouseDown, event -> hold(true));
      button.addListener(SWT.MouseUp, event -> hold(false));
    }
  }

  private void hold(boolean down) {
    if (held != down) {
      held = down;
      later();
    }
  }

  void later() {
    if (!window.isDisposed()) {
      window.getDisplay().asyncExec(this::run);
    }
  }

  private void run() {
    if (held || window.isDisposed() || !window.getVisible()) {
      return;
    }
    Point page = views.get(pager.index()).control().getSize();
    int needed = views.stream().mapToInt(view -> view.heightAt(page.x)).max().orElse(0);
    Box now = box(window.getBounds());
    Box next = growth.of(now, box(window.getMonitor().getClientArea()), needed, page.y);
    if (!next.equals(now)) {
      window.setBounds(next.x(), next.y(), next.width(), next.height());
    }
  }

  private static Box box(Rectangle at) {
    return new Box(at.x, at.y, at.width, at.height);
  }
}
