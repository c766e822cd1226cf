package dev.formbind.swing.look;

import dev.formbind.adapter.Status;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/** One line for a field's help or problem. Its size never depends on what it says. */
@SuppressWarnings("serial") // Never serialized.
public final class MessageLine extends JLabel {
  private Status.Tone tone = Status.Tone.NONE;

  /** An empty line. */
  public MessageLine() {
    putClientProperty(Plain.NO_HTML, true);
    restyle();
  }

  /** The line that shows the messages of a control or of a panel around it, or null. */
  public static @Nullable MessageLine of(JComponent control) {
    for (Container at = control;
        at != null && !(at.getParent() instanceof JTable);
        at = at.getParent()) {
      if (at instanceof JComponent part
          && part.getClientProperty(MessageLine.class) instanceof MessageLine line) {
        return line;
      }
    }
    return null;
  }

  /** Takes over the messages of a control, or of all in a panel. */
  public void serve(JComponent control) {
    control.putClientProperty(MessageLine.class, this);
  }

  /** Shows a text with the sign and colour of a tone. */
  public void say(Status.Tone tone, String text) {
    this.tone = tone;
    setText(text.replace('\n', ' '));
    setToolTipText(Plain.tooltip(text));
    restyle();
  }

  /** Whether a message can be read whole here. */
  public boolean fits(String message) {
    return getFontMetrics(getFont()).stringWidth(message)
            + Sign.of(tone, this).size()
            + getIconTextGap()
        <= getWidth();
  }

  @Override
  public void updateUI() {
    super.updateUI();
    // The superclass's constructor calls this too.
    if (tone != null) {
      restyle();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, getFontMetrics(getFont()).getHeight() + 2);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  private void restyle() {
    Font body = Plain.bodyFont();
    setFont(body.deriveFont(Math.max(11f, body.getSize2D() - 1)));
    setForeground(Sign.color(tone));
    setIcon(tone == Status.Tone.NONE ? null : Sign.of(tone, this));
  }
}
