package dev.formbind.swing.window;

import dev.formbind.swing.look.Plain;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Window;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Message boxes that show plain text, wrapped. */
public final class MessageBoxes {
  private MessageBoxes() {}

  /** Tells of errors. */
  public static void tell(@Nullable Component parent, String title, String text) {
    JOptionPane.showMessageDialog(parent, paragraph(text), title, JOptionPane.ERROR_MESSAGE);
  }

  /** Asks a question. Enter and Escape both answer {@code no}, which loses nothing. */
  static boolean ask(Window parent, String question, String yes, String no) {
    String title =
        parent instanceof Dialog dialog
            ? dialog.getTitle()
            : parent instanceof java.awt.Frame frame ? frame.getTitle() : "";
    Object[] answers = {Plain.text(yes), Plain.text(no)};
    return JOptionPane.showOptionDialog(
            parent,
            paragraph(question),
            title,
            JOptionPane.YES_NO_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[1])
        == 0;
  }

  private static JPanel paragraph(String text) {
    return Plain.paragraph(text, Plain.bodyFont().getSize() * 40);
  }
}
