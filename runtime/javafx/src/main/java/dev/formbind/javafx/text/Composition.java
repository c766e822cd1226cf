package dev.formbind.javafx.text;

import dev.formbind.javafx.change.Changes;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Knows which part of a text an input method is still composing. For each of its events the skin
 * replaces that part with the finished text, if there is any, and then inserts the unfinished text.
 */
final class Composition {
  private final Node owner;
  private int start;
  private int length;
  private String finished = "";
  private @Nullable String unfinished;

  Composition(Node owner, Changes changes) {
    this.owner = owner;
    changes.filter(owner, InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, this::expect);
    changes.filter(owner, KeyEvent.KEY_PRESSED, event -> unfinished = null);
  }

  private void expect(InputMethodEvent event) {
    if (event.getCommitted() == null) {
      // The skin would throw.
      event.consume();
      send(event.getComposed(), "");
      return;
    }
    finished = event.getCommitted();
    StringBuilder text = new StringBuilder();
    event.getComposed().forEach(run -> text.append(run.getText()));
    unfinished = text.isEmpty() && length == 0 ? null : text.toString();
  }

  /** Whether a change brings the text that the input method has finished. Asked once a change. */
  boolean takeFinished(TextFormatter.Change change) {
    boolean matches = !finished.isEmpty() && finished.equals(change.getText());
    finished = "";
    return matches;
  }

  /** Whether a change only alters the unfinished text, which is then noted. */
  boolean takeUnfinished(TextFormatter.Change change) {
    if (!change.getText().equals(unfinished)) {
      return false;
    }
    unfinished = null;
    start = change.getRangeStart();
    length = change.getText().length();
    return true;
  }

  /** The finished text has taken the place of the unfinished. */
  void end() {
    length = 0;
    if ("".equals(unfinished)) {
      unfinished = null;
    }
  }

  /** The length of the unfinished text. */
  int length() {
    return length;
  }

  /** A text less its unfinished part. */
  String without(String text) {
    return length == 0 || start + length > text.length()
        ? text
        : text.substring(0, start) + text.substring(start + length);
  }

  /** Takes the unfinished part of a text as finished. */
  void finish(String text) {
    if (length > 0 && start + length <= text.length()) {
      send(List.of(), text.substring(start, start + length));
    }
  }

  /** Throws the unfinished text away. */
  void cancel() {
    if (length > 0) {
      send(List.of(), "");
      end();
    }
  }

  private void send(List<InputMethodTextRun> composed, String committed) {
    owner.fireEvent(
        new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, composed, committed, 0));
  }
}
