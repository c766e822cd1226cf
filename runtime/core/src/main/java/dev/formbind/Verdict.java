package dev.formbind;

import dev.formbind.message.Message;
import java.util.Objects;

/** What an {@link InputFilter} makes of an {@link Edit}. */
public sealed interface Verdict {
  /** Lets the edit in as it is. */
  static Verdict accept() {
    return Accept.INSTANCE;
  }

  /** Leaves the text as it is, and tells the user why. */
  static Verdict refuse(Message reason) {
    return new Refuse(Objects.requireNonNull(reason, "reason"));
  }

  /** Inserts other text in the edit's place, with the caret after it. */
  static Verdict insert(Edit edit, String text) {
    return new Replace(edit.start(), edit.end(), text, edit.start() + text.length());
  }

  /** The edit goes in as it is. */
  enum Accept implements Verdict {
    /** The only one. */
    INSTANCE
  }

  /**
   * The edit does not go in.
   *
   * @param reason what the user is told
   */
  record Refuse(Message reason) implements Verdict {}

  /**
   * Another change is made in the edit's place.
   *
   * @param start where the replaced part of the present text starts
   * @param end where it ends, exclusive
   * @param text what replaces it
   * @param caret where the caret stands in the resulting text
   */
  record Replace(int start, int end, String text, int caret) implements Verdict {
    /** Positions only: the text may be a secret. */
    @Override
    public String toString() {
      return "Replace " + start + ".." + end;
    }
  }
}
