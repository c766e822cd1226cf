package dev.formbind.testkit;

import dev.formbind.Edit;
import dev.formbind.Verdict;
import dev.formbind.adapter.Link;
import java.util.Objects;

/**
 * The text and selection of an editor, changed as a toolkit's would be: through a link's filter.
 */
final class TextBuffer {
  private final boolean singleLine;
  private String text = "";
  private int start;
  private int end;

  TextBuffer(boolean singleLine) {
    this.singleLine = singleLine;
  }

  String text() {
    return text;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Replaces the text, unfiltered. */
  void show(String shown) {
    if (!shown.equals(text)) {
      text = shown;
      select(text.length(), text.length());
    }
  }

  void select(int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    start = from;
    end = to;
  }

  /** Puts text in place of the selection. */
  Edit insertion(String inserted, Edit.Kind kind) {
    return new Edit(text, start, end, inserted, kind);
  }

  Edit backspace() {
    int from = start == end && start > 0 ? text.offsetByCodePoints(start, -1) : start;
    return new Edit(text, from, end, "", Edit.Kind.TYPED);
  }

  Edit delete() {
    int to = start == end && end < text.length() ? text.offsetByCodePoints(end, 1) : end;
    return new Edit(text, start, to, "", Edit.Kind.DELETED_FORWARD);
  }

  /** Makes an edit as far as the filter lets it in, and passes the new text on. */
  void edit(Edit edit, Link<?> link) {
    boolean idle = edit.start() == edit.end() && edit.inserted().isEmpty();
    if (!idle && apply(edit, link.filter(edit, singleLine))) {
      link.textEdited(text);
    }
  }

  /** Returns false if the edit was refused. */
  boolean apply(Edit edit, Verdict verdict) {
    Verdict change =
        verdict instanceof Verdict.Accept ? Verdict.insert(edit, edit.inserted()) : verdict;
    if (change instanceof Verdict.Replace replace) {
      text = text.substring(0, replace.start()) + replace.text() + text.substring(replace.end());
      select(replace.caret(), replace.caret());
      return true;
    }
    return false;
  }
}
