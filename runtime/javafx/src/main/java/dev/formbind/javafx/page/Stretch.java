package dev.formbind.javafx.page;

import dev.formbind.javafx.look.Screens;
import dev.formbind.layout.Pager;
import dev.formbind.look.Box;
import dev.formbind.look.Growth;
import dev.formbind.look.Hold;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import javafx.stage.Window;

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
    Platform.runLater(this::run);
  }

  private void run() {
    if (hold.defers(again) || !window.isShowing()) {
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
