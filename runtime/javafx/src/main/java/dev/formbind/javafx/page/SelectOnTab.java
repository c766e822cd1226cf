package dev.formbind.javafx.page;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;

/**
 * Selects the text of a spinner or date picker that Tab has reached, as a text field does itself.
 * Otherwise typing 2 over a 1 would give 21. A click still places the caret.
 */
final class SelectOnTab {
  private SelectOnTab() {}

  /** A node has just become its scene's focus owner. */
  static void reached(Node node) {
    if (node instanceof Spinner<?> spinner) {
      select(node, spinner.getEditor());
    } else if (node instanceof DatePicker picker) {
      select(node, picker.getEditor());
    }
  }

  private static void select(Node node, TextField editor) {
    String text = editor.getText();
    // Later, because the editor clears its selection on this same change of focus.
    Platform.runLater(
        () -> {
          if (node.isFocused() && !node.isPressed() && text.equals(editor.getText())) {
            editor.selectAll();
          }
        });
  }
}
