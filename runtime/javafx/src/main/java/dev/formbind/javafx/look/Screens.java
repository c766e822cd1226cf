package dev.formbind.javafx.look;

import dev.formbind.look.Box;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.stage.Screen;
import javafx.stage.Window;

/** Where things are on the screen, in whole pixels. */
public final class Screens {
  private Screens() {}

  /** A window's bounds. */
  public static Box boxOf(Window window) {
    return box(window.getX(), window.getY(), window.getWidth(), window.getHeight());
  }

  /** A node's bounds; empty if it is in no window. */
  static Box boxOf(Node node) {
    Bounds at = node.localToScreen(node.getLayoutBounds());
    return at == null
        ? new Box(0, 0, 0, 0)
        : box(at.getMinX(), at.getMinY(), at.getWidth(), at.getHeight());
  }

  /** The usable part of the screen that holds the middle of a box. */
  public static Box around(Box box) {
    Rectangle2D at =
        Screen.getScreensForRectangle(
                box.x() + box.width() / 2.0, box.y() + box.height() / 2.0, 1, 1)
            .stream()
            .findFirst()
            .orElseGet(Screen::getPrimary)
            .getVisualBounds();
    return box(at.getMinX(), at.getMinY(), at.getWidth(), at.getHeight());
  }

  private static Box box(double x, double y, double width, double height) {
    return new Box((int) x, (int) y, (int) Math.ceil(width), (int) Math.ceil(height));
  }
}
