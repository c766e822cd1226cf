package dev.formbind.swing.text;

import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import javax.swing.undo.CompoundEdit;
import javax.swing.undo.UndoManager;
import org.jspecify.annotations.Nullable;

/** Undo and redo for a generated text component, reaching back to when it got the focus. */
public final class UndoKeys {
  private final UndoManager history = new UndoManager();
  private @Nullable CompoundEdit step;

  private UndoKeys() {}

  /** Adds the platform's shortcuts. */
  public static void install(JTextComponent text) {
    UndoKeys keys = new UndoKeys();
    text.getDocument()
        .addUndoableEditListener(
            event -> {
              if (text.isFocusOwner()) {
                keys.openStep().addEdit(event.getEdit());
              } else {
                keys.endStep();
                keys.history.discardAllEdits();
              }
            });
    String menu = System.getProperty("os.name", "").startsWith("Mac") ? "meta " : "control ";
    keys.bind(text, menu + "Z", false);
    keys.bind(text, menu + "shift Z", true);
    keys.bind(text, menu + "Y", true);
  }

  /** Replacing is a removal and an insertion, which to the user are one step. */
  private CompoundEdit openStep() {
    if (step == null) {
      step = new CompoundEdit();
      SwingUtilities.invokeLater(this::endStep);
    }
    return step;
  }

  private void endStep() {
    if (step != null) {
      step.end();
      history.addEdit(step);
      step = null;
    }
  }

  private void bind(JTextComponent text, String key, boolean redo) {
    text.registerKeyboardAction(
        event -> {
          endStep();
          if (text.isEditable() && redo && history.canRedo()) {
            history.redo();
          } else if (text.isEditable() && !redo && history.canUndo()) {
            history.undo();
          }
        },
        KeyStroke.getKeyStroke(key),
        JComponent.WHEN_FOCUSED);
  }
}
