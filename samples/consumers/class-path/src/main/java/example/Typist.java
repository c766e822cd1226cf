package example;

import static java.awt.event.KeyEvent.VK_7;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_D;
import static java.awt.event.KeyEvent.VK_ENTER;

import java.awt.AWTException;
import java.awt.KeyboardFocusManager;
import java.awt.Robot;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JTextField;

/**
 * Runs {@link Main} and stands in for the person: types "ad7a", whose digit is refused, and Enter.
 */
public final class Typist {
  public static void main(String[] args) throws AWTException {
    CompletableFuture<Void> application =
        CompletableFuture.runAsync(() -> Main.main(args))
            .orTimeout(2, TimeUnit.MINUTES)
            .whenComplete((nothing, failure) -> exit(failure));

    Robot robot = new Robot();
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    while (!(focus.getFocusOwner() instanceof JTextField)) {
      robot.delay(50);
    }
    for (int key : new int[] {VK_A, VK_D, VK_7, VK_A, VK_ENTER}) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
    application.join();
  }

  private static void exit(Throwable failure) {
    if (failure != null) {
      failure.printStackTrace();
    }
    System.exit(failure == null ? 0 : 1);
  }
}
