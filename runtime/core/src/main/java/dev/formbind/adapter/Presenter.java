package dev.formbind.adapter;

import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.message.Messages;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides how errors reach the user. Screen readers are told in any case.
 *
 * <p>The default is {@link #inline}; each toolkit also offers a message box.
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

  /**
   * Lists the errors of a failed commit in a message box, in the form's language. For adapters.
   *
   * @param box shows a title and a plain text
   */
  static Presenter messageBox(Form<?> form, BiConsumer<String, String> box) {
    return new Presenter() {
      @Override
      public void rejected(List<Problem> problems) {
        box.accept(
            Messages.get("ui.problems", form.locale()),
            Binding.lines(problems.stream().filter(Problem::isError).toList()));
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
