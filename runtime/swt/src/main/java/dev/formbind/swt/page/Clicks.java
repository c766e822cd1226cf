package dev.formbind.swt.page;

import dev.formbind.look.Hold;
import dev.formbind.swt.change.Changes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Has a hold last from a press in a composite's shell until the release. */
final class Clicks implements Listener {
  /** A release can go to a pop-up or a drag, so any later input stands for it. */
  private static final int[] EVENTS = {
    SWT.MouseDown, SWT.MouseUp, SWT.MouseMove, SWT.MouseEnter, SWT.KeyDown, SWT.KeyUp, SWT.Traverse
  };

  private final Control root;
  private final Hold hold;

  private Clicks(Control root, Hold hold) {
    this.root = root;
    this.hold = hold;
  }

  /** Watches the mouse until the changes are undone or the composite is disposed. */
  static void watch(Control root, Hold hold, Changes changes) {
    Clicks clicks = new Clicks(root, hold);
    Display display = root.getDisplay();
    for (int type : EVENTS) {
      display.addFilter(type, clicks);
    }
    Runnable stop =
        () -> {
          hold.drop();
          for (int type : EVENTS) {
            display.removeFilter(type, clicks);
          }
        };
    changes.onUndo(root, stop);
    changes.listen(root, SWT.Dispose, event -> stop.run());
  }

  @Override
  public void handleEvent(Event event) {
    if (event.type == SWT.MouseDown) {
      if (event.widget instanceof Control pressed
          && !pressed.isDisposed()
          && pressed.getShell() == root.getShell()) {
        hold.begin();
      }
    } else if (event.type == SWT.MouseUp || (event.stateMask & SWT.BUTTON_MASK) == 0) {
      hold.end();
    }
  }
}
