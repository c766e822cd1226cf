package dev.formbind;

import java.util.Objects;

/** A change that the user is about to make to a control's text. */
public final class Edit {
  private final CharSequence text;
  private final int start;
  private final int end;
  private final String inserted;
  private final Kind kind;

  /**
   * A change that replaces a part of a text.
   *
   * @throws IndexOutOfBoundsException if that part does not lie within the text
   */
  public Edit(CharSequence text, int start, int end, String inserted, Kind kind) {
    Objects.checkFromToIndex(start, end, text.length());
    Objects.requireNonNull(inserted, "inserted");
    Objects.requireNonNull(kind, "kind");
    this.text = text;
    this.start = start;
    this.end = end;
    this.inserted = inserted;
    this.kind = kind;
  }

  /** The text as it is now; a view that is valid only during the call. */
  public CharSequence text() {
    return text;
  }

  /** Where the replaced part starts. */
  public int start() {
    return start;
  }

  /** Where the replaced part ends, exclusive. */
  public int end() {
    return end;
  }

  /** What replaces that part; empty for a deletion. */
  public String inserted() {
    return inserted;
  }

  /** How the change was made. */
  public Kind kind() {
    return kind;
  }

  /** How a change was made. Later releases may add kinds. */
  public enum Kind {
    /** A key, or a character finished in an input method. Also Backspace and Cut. */
    TYPED,
    /** A paste, a drop, or several characters from an input method. */
    PASTED,
    /** The Delete key, which removes what follows the caret. */
    DELETED_FORWARD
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
