package dev.formbind.swt;

import java.nio.charset.StandardCharsets;
import org.eclipse.swt.widgets.Text;

/** Sends a Text the GTK signals that an input method sends. By reflection, to compile anywhere. */
final class InputMethod {
  private InputMethod() {}

  static void compose(Text text, String unfinished) {
    emit(read(text, "handle"), "preedit-changed", unfinished);
  }

  static void finish(Text text, String finished) {
    compose(text, "");
    if (finished != null) {
      emit(read(text, "imContext"), "commit", finished);
    }
  }

  private static long read(Text text, String name) {
    try {
      var field =
          (name.equals("handle") ? Text.class.getField(name) : Text.class.getDeclaredField(name));
      field.setAccessible(true);
      return field.getLong(text);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not SWT for GTK", e);
    }
  }

  private static void emit(long object, String signal, String text) {
    try {
      Class.forName("org.eclipse.swt.internal.gtk.OS")
          .getMethod("g_signal_emit_by_name", long.class, byte[].class, byte[].class)
          .invoke(null, object, terminated(signal), terminated(text));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not SWT for GTK", e);
    }
  }

  private static byte[] terminated(String text) {
    return (text + "\0").getBytes(StandardCharsets.UTF_8);
  }
}
