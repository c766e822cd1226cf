package dev.formbind.swing.table;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JTable;
import javax.swing.SwingUtilities;

/**
 * Saves the keys that reach a cell's editor after it was removed. Swing holds keys back for the
 * next focus owner only if their time stamp is later than the Tab's, and drops the rest of a burst
 * from a barcode scanner or a remote desktop.
 */
final class TypeAhead extends FocusAdapter implements KeyEventDispatcher {
  private final KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
  private final Deque<KeyEvent> saved = new ArrayDeque<>();
  private final JTable table;
  private final Component editor;

  private TypeAhead(JTable table, Component editor) {
    this.table = table;
    this.editor = editor;
  }

  /** Called when a table has removed its editor, and asked for the focus back. */
  static void rescue(JTable table) {
    Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    if (owner != null && !owner.isShowing()) {
      TypeAhead keys = new TypeAhead(table, owner);
      keys.focus.addKeyEventDispatcher(keys);
      table.addFocusListener(keys);
      // The focus may go elsewhere.
      SwingUtilities.invokeLater(keys::replay);
    }
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent key) {
    return editor.equals(key.getComponent()) && saved.add(key);
  }

  /** This comes before the keys that Swing itself held back, which keeps the order. */
  @Override
  public void focusGained(FocusEvent event) {
    replay();
  }

  private void replay() {
    focus.removeKeyEventDispatcher(this);
    table.removeFocusListener(this);
    for (KeyEvent key = saved.poll();
        key != null && focus.getFocusOwner() != null;
        key = saved.poll()) {
      Component owner = focus.getFocusOwner();
      owner.dispatchEvent(
          new KeyEvent(
              owner,
              key.getID(),
              key.getWhen(),
              key.getModifiersEx(),
              key.getKeyCode(),
              key.getKeyChar(),
              key.getKeyLocation()));
    }
  }
}
