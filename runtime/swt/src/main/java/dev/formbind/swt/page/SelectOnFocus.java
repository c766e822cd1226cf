package dev.formbind.swt.page;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/**
 * Selects a generated text when the focus moves to it. SWT leaves the caret at the start, so that
 * typing 2 over a 1 would give 21. A click still places the caret.
 */
final class SelectOnFocus implements Listener {
  private final Text text;
  private boolean inAnotherWindow;

  private SelectOnFocus(Text text) {
    this.text = text;
  }

  static void install(Text text) {
    SelectOnFocus listener = new SelectOnFocus(text);
    text.addListener(SWT.FocusIn, listener);
    text.addListener(SWT.FocusOut, listener);
  }

  @Override
  public void handleEvent(Event event) {
    if (event.type == SWT.FocusOut) {
      inAnotherWindow = !text.getShell().equals(text.getDisplay().getActiveShell());
    } else if (!inAnotherWindow) {
      text.selectAll();
    }
  }
}
