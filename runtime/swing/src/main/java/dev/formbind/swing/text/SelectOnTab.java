package dev.formbind.swing.text;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import javax.swing.JTextField;

/**
 * Selects a generated field's text when Tab reaches it, as other toolkits do. Swing leaves the
 * caret at one end, so that typing 2 over a 1 would give 12 or 21.
 */
public final class SelectOnTab extends FocusAdapter {
  private final JTextField text;

  private SelectOnTab(JTextField text) {
    this.text = text;
  }

  /** Gives a field the behaviour for good, and returns it. */
  public static JTextField install(JTextField text) {
    text.addFocusListener(new SelectOnTab(text));
    return text;
  }

  @Override
  public void focusGained(FocusEvent event) {
    if (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD
        || event.getCause() == FocusEvent.Cause.TRAVERSAL_BACKWARD) {
      text.selectAll();
    }
  }
}
