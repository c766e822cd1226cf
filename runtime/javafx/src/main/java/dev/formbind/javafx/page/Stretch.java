package dev.formbind.javafx.page;

import dev.formbind.javafx.look.Screens;
import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import java.util.Collection;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.Region;
import javafx.stage.Window;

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
      Collection<ButtonBase> buttons,
      List<? extends PageView<?>> views,
      Pager<?> pager) {
    this.window = window;
    this.views = views;
    this.pager = pager;
    for (ButtonBase button : buttons) {
      button.pressedProperty().addListener((property, was, down) -> hold(down));
    }
  }

  private void hold(boolean down) {
    if (held != down) {
      held = down;
      later();
    }
  }

  void later() {
    Platform.runLater(this::run);
  }

  private void run() {
    if (held || !window.isShowing()) {
      return;
    }
    Parent root = window.getScene().getRoot();
    root.applyCss();
    root.layout();
    Region page = views.get(pager.index()).node;
    int needed = views.stream().mapToInt(view -> view.heightAt(page.getWidth())).max().orElse(0);
    // A page is never squeezed below its least height; it overflows instead.
    double overflow = root.minHeight(window.getScene().getWidth()) - window.getScene().getHeight();
    int given = (int) (page.getHeight() - Math.max(0, overflow));
    Box now = Screens.boxOf(window);
    Box next = growth.of(now, Screens.around(now), needed, given);
    if (!next.equals(now)) {
      window.setY(next.y());
      // GTK may ignore a height that comes without a width.
      window.setWidth(window.getWidth());
      window.setHeight(next.height());
    }
  }
}
