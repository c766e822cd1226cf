package dev.formbind.swing.page;

import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collection;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComponent;

/**
 * Makes a dialog taller when its pages need it. That moves its buttons, so it waits while one is
 * held down: the press may be what took the focus from a bad field.
 */
final class Stretch {
  private final Growth growth = new Growth();
  private final Window window;
  private final List<? extends PageView<?>> views;
  private final Pager<?> pager;
  private boolean held;

  Stretch(
      Window window,
      Collection<AbstractButton> buttons,
      List<? extends PageView<?>> views,
      Pager<?> pager) {
    this.window = window;
    this.views = views;
    this.pager = pager;
    for (AbstractButton button : buttons) {
      button.addChangeListener(event -> hold(button.getModel().isPressed()));
    }
  }

  private void hold(boolean down) {
    if (held != down) {
      held = down;
      later();
    }
  }

  void later() {
    EventQueue.invokeLater(this::run);
  }

  private void run() {
    if (held || !window.isShowing()) {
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
