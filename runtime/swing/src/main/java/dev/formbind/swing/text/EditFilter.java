package dev.formbind.swing.text;

import dev.formbind.Edit;
import dev.formbind.Verdict;
import dev.formbind.adapter.Link;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.JTextField;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/**
 * Has the field judge each edit. A filter that the document already had goes first, so the field
 * judges what would really go in.
 */
final class EditFilter extends DocumentFilter {
  private final DocumentFilter first;
  private final @Nullable DocumentFilter original;
  private @Nullable Target target;
  private int depth;
  private int composedStart;
  private int composedLength;

  /** Dropped on uninstalling, since the application may have chained this behind a later filter. */
  private record Target(TextInput input, JTextComponent component, Link<?> link) {}

  private interface Step {
    void run(FilterBypass bypass) throws BadLocationException;
  }

  EditFilter(
      TextInput input, JTextComponent component, Link<?> link, @Nullable DocumentFilter original) {
    this.target = new Target(input, component, link);
    this.original = original;
    this.first = original == null ? new DocumentFilter() : original;
  }

  void uninstall(AbstractDocument document) {
    target = null;
    if (equals(document.getDocumentFilter())) {
      document.setDocumentFilter(original);
    }
  }

  boolean isEditing() {
    return depth > 0;
  }

  boolean isComposing() {
    return composedLength > 0;
  }

  @Override
  public void insertString(
      FilterBypass bypass, int offset, String text, @Nullable AttributeSet style)
      throws BadLocationException {
    if (style != null && style.isDefined(StyleConstants.ComposedTextAttribute)) {
      composedStart = offset;
      composedLength = text.length();
      bypass.insertString(offset, text, style);
    } else {
      edit(bypass, judge -> first.insertString(judge, offset, text, style));
    }
  }

  @Override
  public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
    if (isComposing() && offset == composedStart && length == composedLength) {
      composedLength = 0;
      bypass.remove(offset, length);
    } else {
      edit(bypass, judge -> first.remove(judge, offset, length));
    }
  }

  @Override
  public void replace(
      FilterBypass bypass,
      int offset,
      int length,
      @Nullable String text,
      @Nullable AttributeSet style)
      throws BadLocationException {
    if (target != null && target.input.isWriting()) {
      composedLength = 0;
      bypass.replace(offset, length, text, style);
    } else {
      edit(bypass, judge -> first.replace(judge, offset, length, text, style));
    }
  }

  private void edit(FilterBypass bypass, Step step) throws BadLocationException {
    Target to = target;
    if (to == null) {
      step.run(bypass);
      return;
    }
    depth++;
    try {
      step.run(new Judge(to, bypass));
    } finally {
      if (--depth == 0) {
        to.input.sync();
      }
    }
  }

  private static final class Judge extends FilterBypass {
    private final JTextComponent component;
    private final Link<?> link;
    private final FilterBypass bypass;

    Judge(Target target, FilterBypass bypass) {
      this.component = target.component;
      this.link = target.link;
      this.bypass = bypass;
    }

    @Override
    public Document getDocument() {
      return bypass.getDocument();
    }

    @Override
    public void remove(int offset, int length) throws BadLocationException {
      replace(offset, length, "", null);
    }

    @Override
    public void insertString(int offset, String text, @Nullable AttributeSet style)
        throws BadLocationException {
      replace(offset, 0, text, style);
    }

    @Override
    public void replace(int offset, int length, @Nullable String text, @Nullable AttributeSet style)
        throws BadLocationException {
      String inserted = text == null ? "" : text;
      if (offset < 0 || length < 0 || offset + length > getDocument().getLength()) {
        throw new BadLocationException("Outside the document", offset);
      }
      if (length == 0 && inserted.isEmpty()) {
        return;
      }
      Edit edit =
          new Edit(
              new DocumentText(getDocument()),
              offset,
              offset + length,
              inserted,
              kind(offset, inserted));
      Verdict verdict = link.filter(edit, component instanceof JTextField);
      if (verdict instanceof Verdict.Replace other) {
        bypass.replace(other.start(), other.end() - other.start(), other.text(), style);
        component.setCaretPosition(Math.min(other.caret(), getDocument().getLength()));
      } else if (verdict instanceof Verdict.Accept) {
        bypass.replace(offset, length, inserted, style);
      } else if (isDrop()) {
        // Swing reports a drop as taken unless importing it throws, and the source of a move would
        // then delete its text. Swing's drop handler catches this.
        throw new java.awt.dnd.InvalidDnDOperationException("The field refused the text");
      }
    }

    private Edit.Kind kind(int offset, String inserted) {
      if (inserted.isEmpty()) {
        boolean forward =
            component.getSelectionStart() == offset && component.getSelectionEnd() == offset;
        return forward ? Edit.Kind.DELETED_FORWARD : Edit.Kind.TYPED;
      }
      AWTEvent cause = EventQueue.getCurrentEvent();
      // Enter and Tab insert on the press; any other press that inserts is a shortcut for Paste.
      boolean command =
          cause instanceof MouseEvent
              || (cause != null && cause.getID() == KeyEvent.KEY_PRESSED && !inserted.isBlank());
      return command || inserted.offsetByCodePoints(0, 1) < inserted.length()
          ? Edit.Kind.PASTED
          : Edit.Kind.TYPED;
    }

    private boolean isDrop() {
      return component.getDropLocation() != null
          && EventQueue.getCurrentEvent() instanceof MouseEvent;
    }
  }
}
