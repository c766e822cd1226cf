package dev.formbind.swt.page;

import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import dev.formbind.look.Hold;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Makes a dialog taller when its pages need it, but not during a click. */
final class Stretch {
  private final Growth growth = new Growth();
  private final Shell window;
  private final List<? extends PageView<?>> views;
  private final Pager<?> pager;
  private final Hold hold;
  private final Runnable again = this::later;

  Stretch(Shell window, Hold hold, List<? extends PageView<?>> views, Pager<?> pager) {
    this.window = window;
    this.views = views;
    this.pager = pager;
    this.hold = hold;
  }

  void later() {
    if (!window.isDisposed()) {
      window.getDisplay().asyncExec(this::run);
    }
  }

  private void run() {
    if (hold.defers(again) || window.isDisposed() || !window.getVisible()) {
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
