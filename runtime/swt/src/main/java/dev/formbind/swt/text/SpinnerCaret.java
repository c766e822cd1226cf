package dev.formbind.swt.text;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;

/**
 * Asks GTK where a spinner's caret is. SWT has no call for that, and on GTK its Verify event puts
 * every insertion at the start. By reflection, since only the GTK build of SWT has these members
 * and none of them is API.
 */
final class SpinnerCaret {
  private record Access(Field handle, Method position) {}

  private static final @Nullable Access ACCESS = find();

  private SpinnerCaret() {}

  /** The caret's index in the text, or -1 if there is no telling. */
  static int of(Spinner spinner) {
    try {
      if (ACCESS != null
          && ACCESS.position.invoke(null, ACCESS.handle.get(spinner)) instanceof Integer points) {
        String text = spinner.getText();
        return text.offsetByCodePoints(0, Math.min(points, text.codePointCount(0, text.length())));
      }
      return -1;
    } catch (ReflectiveOperationException e) {
      return -1;
    }
  }

  private static @Nullable Access find() {
    try {
      Class<?> gtk =
          Class.forName("org.eclipse.swt.internal.gtk.GTK", false, Spinner.class.getClassLoader());
      return new Access(
          Spinner.class.getField("handle"), gtk.getMethod("gtk_editable_get_position", long.class));
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
