package dev.formbind.swt.text;

import dev.formbind.Edit;
import dev.formbind.Verdict;
import dev.formbind.adapter.Link;
import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import dev.formbind.number.NumberFormatter;
import dev.formbind.swt.change.Changes;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/**
 * Passes a widget's keys, pastes and drops through its field's filter, and then its text to the
 * field.
 *
 * <p>GTK reports a replacement as a deletion and then an insertion, and its text must not be set
 * while it is doing either. So a deletion is let through and remembered, an insertion that follows
 * is judged together with it, and whatever is left to do is done once the edit has settled.
 */
public final class TextInput {
  private final Entry entry;
  private final Link<?> link;
  private final Keystroke key = new Keystroke();

  /** A deletion that has been made and not yet judged. */
  private @Nullable Edit cut;

  private @Nullable Outcome outcome;
  private String known = "";
  private boolean modified;
  private boolean writing;
  private boolean duringKey;

  /** The text and selection that an edit must end in. */
  private record Outcome(String text, int start, int end) {}

  /** Listens to a widget until the changes are undone. */
  public TextInput(Entry entry, Link<?> link, Changes changes) {
    this.entry = entry;
    this.link = link;
    Control control = entry.control();
    // A styled text has already made its edit by the time of KeyDown.
    changes.listen(control, isStyled() ? ST.VerifyKey : SWT.KeyDown, this::keyDown);
    changes.listen(control, SWT.KeyUp, event -> key.clear());
    changes.listen(control, SWT.Verify, this::verify);
    changes.listen(control, SWT.Modify, event -> modified());
    changes.onUndo(control, this::forget);
  }

  /** Shows the field's text, unfiltered. */
  public void show(String text) {
    forget();
    if (!entry.text().equals(text)) {
      write(() -> entry.setText(text));
      if (entry.control().isFocusControl() && isSingleLine()) {
        entry.select(text.length(), text.length());
      }
    }
    known = entry.text();
  }

  /** Finishes the edit under way, if any, and tells the field. */
  public void settle() {
    if (writing || entry.control().isDisposed()) {
      return;
    }
    Edit deletion = cut;
    cut = null;
    if (deletion != null
        && link.filter(deletion, isSingleLine()) instanceof Verdict.Replace other) {
      outcome = outcomeOf(deletion, other);
    }
    Outcome wanted = outcome;
    outcome = null;
    if (wanted != null) {
      write(() -> reach(wanted));
    }
    if (modified || wanted != null) {
      modified = false;
      String text = entry.text();
      if (!text.equals(known)) {
        known = text;
        link.textEdited(Text.DELIMITER.equals("\n") ? text : text.replace(Text.DELIMITER, "\n"));
      }
    }
  }

  private void keyDown(Event event) {
    settle();
    key.pressed(event);
    // With no way to put the selection back, a key that cannot belong must not reach it.
    if (event.doit && entry.selection() == null && key.isPrintable()) {
      String text = entry.text();
      String typed = key.translate(String.valueOf(event.character), link.field());
      Edit overAll = new Edit(text, 0, text.length(), typed, Edit.Kind.TYPED);
      event.doit = !(link.filter(overAll, true) instanceof Verdict.Refuse);
    }
  }

  private void verify(Event event) {
    if (writing || link.isShowing() || !event.doit) {
      return;
    }
    duringKey = event.keyCode != 0 || event.character != 0;
    Edit first = event.text.isEmpty() ? null : cut;
    Edit edit = editOf(event, first);
    if (event.text.isEmpty()) {
      // A second deletion can only come from a program; the first stands as it was made.
      cut = entry.splits(event.start, event.end) ? edit : null;
    } else {
      cut = null;
    }
    String own = cut != null || key.made(event.text) ? null : entry.ownWrite(edit);
    if (own != null) {
      event.text = own;
    } else if (cut == null && !(first != null && key.isDeletion())) {
      // The exception is Backspace taking one mark off a letter, which GTK then puts back.
      apply(event, edit, first != null, judge(edit));
    }
    if (outcome != null && isStyled()) {
      event.doit = false;
      settle();
    } else if (cut != null || outcome != null) {
      entry.control().getDisplay().asyncExec(this::settle);
    }
  }

  private Edit editOf(Event event, @Nullable Edit first) {
    String inserted =
        key.isPaste() ? entry.pasted(event.text) : key.translate(event.text, link.field());
    Edit.Kind kind = key.kindOf(inserted);
    // A GTK spinner reports every insertion at the start.
    if (first != null
        && event.end == event.start
        && (event.start == first.start() || entry.selection() == null)) {
      return new Edit(first.text(), first.start(), first.end(), inserted, kind);
    }
    String text = entry.text();
    if (event.start == event.end && kind == Edit.Kind.TYPED && key.made(event.text)) {
      int at = Math.min(entry.typedAt(event.start), text.length());
      return new Edit(text, at, at, inserted, kind);
    }
    int end = Math.min(event.end, text.length());
    return new Edit(text, Math.min(event.start, end), end, inserted, kind);
  }

  private Verdict judge(Edit edit) {
    Verdict verdict = link.filter(edit, isSingleLine());
    int limit = entry.limit();
    if (verdict instanceof Verdict.Refuse
        || edit.inserted().isEmpty()
        || limit < 0
        || edit.resultLength() <= limit) {
      return verdict;
    }
    Phrase shown = locale -> NumberFormatter.of(locale).withGrouping(true).format(limit);
    Message reason = Message.of("too-long", shown);
    link.refuse(reason);
    return Verdict.refuse(reason);
  }

  private void apply(Event event, Edit edit, boolean halfDone, Verdict verdict) {
    if (verdict instanceof Verdict.Accept) {
      // GTK does the insertion in another way for any other string, even an equal one.
      event.text = edit.inserted().equals(event.text) ? event.text : edit.inserted();
      return;
    }
    if (verdict instanceof Verdict.Replace other) {
      outcome = outcomeOf(edit, other);
      if (other.start() == edit.start() && other.end() == edit.end() && !other.text().isEmpty()) {
        event.text = other.text();
        outcome = entry.selection() == null ? null : outcome;
        return;
      }
    } else if (halfDone) {
      outcome = new Outcome(edit.text().toString(), edit.start(), edit.end());
    }
    if (halfDone) {
      event.text = edit.text().subSequence(edit.start(), edit.end()).toString();
    } else {
      event.doit = false;
    }
  }

  private void modified() {
    if (!writing && !link.isShowing()) {
      modified = true;
      // GTK holds this event back until a key has been handled, but at no other time.
      if (!Entry.GTK || duringKey || (cut == null && outcome == null)) {
        settle();
      }
    }
  }

  private static Outcome outcomeOf(Edit edit, Verdict.Replace other) {
    Edit made = new Edit(edit.text(), other.start(), other.end(), other.text(), edit.kind());
    return new Outcome(made.result(), other.caret(), other.caret());
  }

  private void reach(Outcome wanted) {
    String now = entry.text();
    if (!now.equals(wanted.text)) {
      int same = Arrays.mismatch(now.toCharArray(), wanted.text.toCharArray());
      // Never between the halves of a surrogate pair or a line break.
      boolean half =
          same > 0
              && (Character.isHighSurrogate(now.charAt(same - 1)) || now.charAt(same - 1) == '\r');
      int from = half ? same - 1 : same;
      entry.replace(from, now.length(), wanted.text.substring(from));
    }
    entry.select(wanted.start, wanted.end);
  }

  private void write(Runnable change) {
    writing = true;
    try {
      change.run();
    } finally {
      writing = false;
    }
  }

  private void forget() {
    cut = null;
    outcome = null;
    modified = false;
  }

  private boolean isStyled() {
    return entry.control() instanceof StyledText;
  }

  private boolean isSingleLine() {
    Control control = entry.control();
    return !(control instanceof Text || isStyled()) || (control.getStyle() & SWT.SINGLE) != 0;
  }
}
