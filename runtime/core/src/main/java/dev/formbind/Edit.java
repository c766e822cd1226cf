package dev.formbind;

import java.util.Objects;

/**
 * A change that the user is about to make to a control's text.
 *
 * @param text the text as it is now; a view that is valid only during the call
 * @param start where the replaced part starts
 * @param end where the replaced part ends, exclusive
 * @param inserted what replaces it; empty for a deletion
 * @param kind how the change was made
 */
public record Edit(CharSequence text, int start, int end, String inserted, Kind kind) {
  /** How a change was made. */
  public enum Kind {
    /** A key, or a character finished in an input method. Also Backspace and Cut. */
    TYPED,
    /** A paste, a drop, or several characters from an input method. */
    PASTED,
    /** The Delete key, which removes what follows the caret. */
    DELETED_FORWARD
  }

  /** Checks that the replaced part lies within the text. */
  public Edit {
    Objects.checkFromToIndex(start, end, text.length());
    Objects.requireNonNull(inserted, "inserted");
    Objects.requireNonNull(kind, "kind");
  }

  /** The length of {@link #result}, without building it. */
  public int resultLength() {
    return text.length() - (end - start) + inserted.length();
  }

  /** The text as it would be after the change. */
  public String result() {
    return new StringBuilder(resultLength())
        .append(text, 0, start)
        .append(inserted)
        .append(text, end, text.length())
        .toString();
  }

  /** The same change with other text inserted. */
  public Edit inserting(String other) {
    return new Edit(text, start, end, other, kind);
  }

  /** Positions only: the text may be a secret. */
  @Override
  public String toString() {
    return kind + " " + start + ".." + end;
  }
}
