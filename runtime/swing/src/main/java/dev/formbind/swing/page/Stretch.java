package dev.formbind.swing.page;

import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import dev.formbind.look.Hold;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import javax.swing.JComponent;

/** Makes a dialog taller when its pages need it, but not during a click. */
final class Stretch {
  private final Growth growth = new Growth();
  private final Window window;
  private final List<? extends PageView<?>> views;
  private final Pager<?> pager;
  private final Hold hold;
  private final Runnable again = this::later;

  Stretch(Window window, Hold hold, List<? extends PageView<?>> views, Pager<?> pager) {
    this.window = window;
    this.views = views;
    this.pager = pager;
    this.hold = hold;
  }

  void later() {
    EventQueue.invokeLater(this::run);
  }

  private void run() {
    if (hold.defers(again) || !window.isShowing()) {
      return;
    }
    window.validate();
    JComponent page = views.get(pager.index()).component();
    int needed = views.stream().mapToInt(view -> view.heightAt(page.getWidth())).max().orElse(0);
    Box now = box(window.getBounds());
    Box next =
        growth.of(
            now, box(window.getGraphicsConfiguration().getBounds()), needed, page.getHeight());
    if (!next.equals(now)) {
      window.setBounds(next.x(), next.y(), next.width(), next.height());
      window.validate();
    }
  }

  private static Box box(Rectangle at) {
    return new Box(at.x, at.y, at.width, at.height);
  }
}
