package dev.formbind.type;

import dev.formbind.Edit;
import dev.formbind.Edit.Kind;
import dev.formbind.FieldType;
import dev.formbind.Verdict;
import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A text control in memory: a text, a selection, and what its type's filter last refused. */
final class TextBox {
  private final FieldType<?> type;
  private final Locale locale;
  final List<Message> refusals = new ArrayList<>();
  String text = "";
  private int start;
  private int end;

  TextBox(FieldType<?> type) {
    this(type, Locale.US);
  }

  TextBox(FieldType<?> type, Locale locale) {
    this.type = type;
    this.locale = locale;
  }

  /** Loads a text in which | is the caret, or [ and ] surround the selection. */
  TextBox holding(String marked) {
    start = Math.max(marked.indexOf('|'), marked.indexOf('['));
    end = marked.contains("]") ? marked.indexOf(']') - 1 : start;
    text = marked.replaceAll("[|\\[\\]]", "");
    return this;
  }

  TextBox select(int from, int to) {
    start = from;
    end = to;
    return this;
  }

  TextBox type(String keys) {
    keys.codePoints().forEach(c -> apply(start, end, Character.toString(c), Kind.TYPED));
    return this;
  }

  /** Sends each half of a surrogate pair as a key of its own. */
  TextBox typeUnits(String keys) {
    keys.chars().forEach(c -> apply(start, end, String.valueOf((char) c), Kind.TYPED));
    return this;
  }

  TextBox paste(String clip) {
    return apply(start, end, clip, Kind.PASTED);
  }

  TextBox backspace() {
    int from = start == end && start > 0 ? text.offsetByCodePoints(start, -1) : start;
    return apply(from, end, "", Kind.TYPED);
  }

  TextBox delete() {
    int to = start == end && end < text.length() ? text.offsetByCodePoints(end, 1) : end;
    return apply(start, to, "", Kind.DELETED_FORWARD);
  }

  String withCaret() {
    return text.substring(0, end) + "|" + text.substring(end);
  }

  String hint() {
    return refusals.get(refusals.size() - 1).render("Field", locale);
  }

  private TextBox apply(int from, int to, String inserted, Kind kind) {
    Edit edit = new Edit(text, from, to, inserted, kind);
    Verdict verdict = type.filter(edit, locale);
    if (verdict instanceof Verdict.Refuse refuse) {
      refusals.add(refuse.reason());
      return this;
    }
    if (verdict instanceof Verdict.Replace other) {
      text = text.substring(0, other.start()) + other.text() + text.substring(other.end());
      return select(other.caret(), other.caret());
    }
    text = edit.result();
    return select(from + inserted.length(), from + inserted.length());
  }
}
