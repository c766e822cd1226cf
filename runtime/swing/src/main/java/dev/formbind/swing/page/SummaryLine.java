package dev.formbind.swing.page;

import dev.formbind.look.Hold;
import dev.formbind.swing.look.MessageLine;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JPanel;

/** The line under the pages. It takes its room from them, so it keeps its height during a click. */
@SuppressWarnings("serial") // Never serialized.
public final class SummaryLine extends JPanel {
  private final Hold hold;
  private final Runnable again = this::revalidate;

  /** A panel around a line. */
  public SummaryLine(MessageLine line, Hold hold) {
    super(new BorderLayout());
    this.hold = hold;
    setOpaque(false);
    add(line);
  }

  @Override
  public Dimension getPreferredSize() {
    return getHeight() > 0 && hold.defers(again)
        ? new Dimension(0, getHeight())
        : super.getPreferredSize();
  }
}
