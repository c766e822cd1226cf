package dev.formbind.swt.look;

import dev.formbind.adapter.Status;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;

/** A sign and one line of text, which takes the same room whatever it says. */
public final class MessageLine {
  private static final String KEY = MessageLine.class.getName();
  private static final int GAP = 4;

  private final Canvas canvas;
  private Status.Tone tone = Status.Tone.NONE;
  private String text = "";

  /** Makes a line that says nothing yet. */
  public MessageLine(Composite parent) {
    canvas = new Canvas(parent, SWT.NO_FOCUS);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text));
  }

  /** The line that speaks for a widget, or null. That of a table does not speak for its cells. */
  public static @Nullable MessageLine serving(Control control) {
    for (Composite at = control.getParent();
        at != null && !(at instanceof Table);
        at = at.getParent()) {
      if (at.getData(KEY) instanceof MessageLine line) {
        return line;
      }
    }
    return null;
  }

  /** Speaks for every widget within a composite. */
  public void serve(Composite body) {
    body.setData(KEY, this);
  }

  /** The widget. */
  public Control control() {
    return canvas;
  }

  /** The height that the line needs. */
  public int height() {
    GC gc = new GC(canvas);
    try {
      return Math.max(Sign.SIZE, gc.getFontMetrics().getHeight());
    } finally {
      gc.dispose();
    }
  }

  /** Shows plain text. If it is too long it is cut short, and the tooltip has it all. */
  public void say(Status.Tone tone, String text) {
    this.tone = tone;
    this.text = text;
    if (!canvas.isDisposed()) {
      canvas.setToolTipText(text.isEmpty() ? null : Plain.text(text));
      canvas.redraw();
    }
  }

  /** What the line says. */
  public String text() {
    return text;
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int x = tone == Status.Tone.NONE ? 0 : Sign.SIZE + GAP;
    Sign.draw(gc, tone, canvas, 0, (area.height - Sign.SIZE) / 2);
    String whole = text.replace('\n', ' ');
    String shown = whole;
    for (int length = Math.min(whole.length(), 400);
        length > 0 && gc.stringExtent(shown).x > area.width - x;
        length = whole.offsetByCodePoints(length, -1)) {
      shown = whole.substring(0, length) + "…";
    }
    gc.setForeground(Sign.color(tone, canvas));
    gc.drawString(shown, x, (area.height - gc.getFontMetrics().getHeight()) / 2, true);
  }
}
