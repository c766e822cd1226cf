package dev.formbind.type;

import dev.formbind.Edit;
import dev.formbind.Reading;
import dev.formbind.Verdict;
import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A text with a caret at its end that takes keys and pastes through a type's filter. */
final class NumberEntry<V> {
  private final NumberType<V> type;
  private final Locale locale;
  private String text = "";
  private final List<String> refusals = new ArrayList<>();

  NumberEntry(NumberType<V> type, Locale locale) {
    this.type = type;
    this.locale = locale;
  }

  NumberEntry<V> type(String keys) {
    keys.codePoints().forEach(key -> append(Character.toString(key), Edit.Kind.TYPED));
    return this;
  }

  NumberEntry<V> paste(String pasted) {
    append(pasted, Edit.Kind.PASTED);
    return this;
  }

  /** Sets the text without the filter, as loading does. */
  NumberEntry<V> holding(String loaded) {
    text = loaded;
    return this;
  }

  String text() {
    return text;
  }

  List<String> refusals() {
    return refusals;
  }

  /** The value that a commit would store, or the message that would stop it. */
  Object outcome() {
    Reading<V> reading = type.parse(text, locale);
    V value = reading.value();
    Message error = value == null ? reading.error() : type.check(value, locale);
    return error == null ? value : error.render("Size", locale);
  }

  private void append(String inserted, Edit.Kind kind) {
    Edit edit = new Edit(text, text.length(), text.length(), inserted, kind);
    Verdict verdict = type.filter(edit, locale);
    if (verdict instanceof Verdict.Refuse refuse) {
      refusals.add(refuse.reason().render("Size", locale));
    } else if (verdict instanceof Verdict.Replace other) {
      text = text.substring(0, other.start()) + other.text() + text.substring(other.end());
    } else {
      text = edit.result();
    }
  }
}
