package dev.formbind.swt;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Input through the X server, for what {@code Display.post} cannot do as a user would. */
final class Pointer {
  static final Robot ROBOT = robot();

  private Pointer() {}

  private static Robot robot() {
    try {
      return new Robot();
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Clicks at some distance from a widget's right edge. */
  static void click(Control control, int fromRight) {
    Point at =
        Screen.read(
            () -> {
              Rectangle bounds = control.getBounds();
              return control
                  .getParent()
                  .toDisplay(bounds.x + bounds.width - fromRight, bounds.y + bounds.height / 2);
            });
    ROBOT.mouseMove(at.x, at.y);
    ROBOT.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    ROBOT.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }
}
