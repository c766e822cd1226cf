package dev.formbind.swt.look;

import dev.formbind.adapter.Status;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The shape and colour of each tone. They are drawn, so there is no image to dispose of. */
public final class Sign {
  /** The width and height of a sign. */
  public static final int SIZE = 14;

  private Sign() {}

  /** The colour of a tone, readable on a widget's background whether light or dark. */
  public static Color color(Status.Tone tone, Control on) {
    boolean dark = isDark(on);
    return switch (tone) {
      case ERROR -> dark ? new Color(255, 156, 148) : new Color(179, 38, 30);
      case WARNING -> dark ? new Color(240, 192, 96) : new Color(128, 83, 0);
      case HINT -> dark ? new Color(143, 193, 255) : new Color(21, 88, 176);
      case NONE, PENDING -> dark ? new Color(176, 180, 184) : new Color(88, 92, 98);
    };
  }

  /** The colour of what is drawn on a sign. */
  static Color paper(Control on) {
    return isDark(on) ? new Color(43, 45, 48) : new Color(255, 255, 255);
  }

  /** Draws a disc for an error, a triangle for a warning, a square for a hint, or a clock. */
  public static void draw(GC gc, Status.Tone tone, Control on, int x, int y) {
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    gc.setAntialias(SWT.ON);
    gc.setForeground(color(tone, on));
    gc.setBackground(color(tone, on));
    switch (tone) {
      case ERROR -> {
        gc.fillOval(x, y, SIZE, SIZE);
        stroke(gc, on, x, y + 3, 5, y + 9);
      }
      case WARNING -> {
        gc.fillPolygon(new int[] {x + SIZE / 2, y, x + SIZE, y + SIZE, x, y + SIZE});
        stroke(gc, on, x, y + 5, 5, y + 11);
      }
      case HINT -> {
        gc.fillRoundRectangle(x, y, SIZE, SIZE, 4, 4);
        stroke(gc, on, x, y + 6, 5, y + 3);
      }
      case PENDING -> {
        gc.drawOval(x + 1, y + 1, SIZE - 2, SIZE - 2);
        gc.drawPolyline(new int[] {x + 7, y + 3, x + 7, y + 7, x + 10, y + 9});
      }
      case NONE -> {}
    }
    gc.setForeground(foreground);
    gc.setBackground(background);
  }

  /** A bar and a dot: an exclamation mark or an "i". */
  private static void stroke(GC gc, Control on, int x, int top, int length, int dot) {
    gc.setBackground(paper(on));
    gc.fillRectangle(x + SIZE / 2 - 1, top, 2, length);
    gc.fillRectangle(x + SIZE / 2 - 1, dot, 2, 2);
  }

  private static boolean isDark(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
  }
}
