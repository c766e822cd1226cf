package dev.formbind.swing.text;

import java.util.Objects;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;

/** A document as characters, read only where a filter looks. */
final class DocumentText implements CharSequence {
  private final Document document;

  DocumentText(Document document) {
    this.document = document;
  }

  @Override
  public int length() {
    return document.getLength();
  }

  @Override
  public char charAt(int index) {
    return subSequence(index, index + 1).charAt(0);
  }

  @Override
  public String subSequence(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    try {
      return document.getText(start, end - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }
}
