package dev.formbind.swing.page;

import dev.formbind.look.Hold;
import dev.formbind.swing.change.Changes;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;

/**
 * Has a hold last from a press in a panel's window until the release, or the end of a combo's
 * pop-up, which Swing would close if the window grew.
 */
final class Clicks implements AWTEventListener {
  private static final int BUTTONS =
      InputEvent.BUTTON1_DOWN_MASK | InputEvent.BUTTON2_DOWN_MASK | InputEvent.BUTTON3_DOWN_MASK;

  private final Component panel;
  private final Hold hold;
  private final MenuSelectionManager popUps = MenuSelectionManager.defaultManager();
  private boolean down;

  private Clicks(Component panel, Hold hold) {
    this.panel = panel;
    this.hold = hold;
  }

  /** Watches the mouse until the changes are undone. */
  static void watch(Component panel, Hold hold, Changes changes) {
    Clicks clicks = new Clicks(panel, hold);
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    // A release can go to a drag or to another program, so any later input stands for it.
    long input =
        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.KEY_EVENT_MASK;
    toolkit.addAWTEventListener(clicks, input);
    changes.onUndo(() -> toolkit.removeAWTEventListener(clicks));
    changes.<ChangeListener>listen(
        clicks.popUps::addChangeListener,
        clicks.popUps::removeChangeListener,
        event -> clicks.endIfOver());
    changes.onUndo(hold::end);
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (!(event instanceof InputEvent input)) {
      return;
    }
    int kind = input.getID();
    if (kind == MouseEvent.MOUSE_PRESSED) {
      if (SwingUtilities.getRoot(input.getComponent()) == SwingUtilities.getRoot(panel)) {
        down = true;
        hold.begin();
      }
    } else if ((input.getModifiersEx() & BUTTONS) == 0
        && (kind == MouseEvent.MOUSE_RELEASED
            || kind == MouseEvent.MOUSE_MOVED
            || kind == KeyEvent.KEY_PRESSED)) {
      down = false;
      endIfOver();
    }
  }

  private void endIfOver() {
    if (!down && popUps.getSelectedPath().length == 0) {
      hold.end();
    }
  }
}
