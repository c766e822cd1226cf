package dev.formbind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides how errors reach the user. Screen readers are told in any case.
 *
 * <p>The default is {@link #inline}; a toolkit's binding takes another in {@code presentWith}, and
 * also offers a message box. Calls are on the toolkit's thread.
 */
public interface Presenter {
  /** Marks each control with its own problem. */
  static Presenter inline() {
    return new Presenter() {
      @Override
      public boolean marksControls() {
        return true;
      }
    };
  }

  /** Whether controls are marked as well. */
  default boolean marksControls() {
    return false;
  }

  /** A field's shown problem has changed; to null if it was fixed. */
  default void show(FieldState<?> field, @Nullable Problem problem) {}

  /** A key or paste was refused. */
  default void refused(FieldState<?> field, Problem reason) {}

  /** A commit has failed. The first bad field gets the focus when this returns. */
  default void rejected(List<Problem> problems) {}
}
