package dev.formbind.swing.look;

import dev.formbind.adapter.Status;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * The icon of a tone. Each has a shape of its own, so that colour is never the only signal.
 *
 * @param tone what it stands for
 * @param size its width and height
 */
public record Sign(Status.Tone tone, int size) implements Icon {
  /** The sign at the size of a component's text. */
  public static Sign of(Status.Tone tone, Component beside) {
    Font font = beside.getFont();
    return new Sign(tone, font == null ? 12 : Math.max(12, font.getSize()));
  }

  /** The colour of a tone, readable on the look and feel's panels whether light or dark. */
  public static Color color(Status.Tone tone) {
    boolean dark = isDark();
    return new Color(
        switch (tone) {
          case ERROR -> dark ? 0xFF9C94 : 0xB3261E;
          case WARNING -> dark ? 0xF0C060 : 0x805300;
          case HINT -> dark ? 0x8FC1FF : 0x1558B0;
          case NONE, PENDING -> dark ? 0xB0B4B8 : 0x585C62;
        });
  }

  /** The colour of what is drawn on a sign, or behind text in a tone's colour. */
  static Color paper() {
    return isDark() ? new Color(0x2B2D30) : Color.WHITE;
  }

  private static boolean isDark() {
    Color panel = UIManager.getColor("Panel.background");
    return panel != null && panel.getRed() + panel.getGreen() + panel.getBlue() < 3 * 128;
  }

  @Override
  public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
    if (tone == Status.Tone.NONE) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(x, y);
    g.scale(size / 16.0, size / 16.0);
    g.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.setColor(color(tone));
    switch (tone) {
      case WARNING -> {
        g.fill(path(8, 0, 16, 15.5, 0, 15.5));
        drawStroke(g, 6, 9.5, 13);
      }
      case PENDING -> {
        g.draw(new Ellipse2D.Double(1, 1, 14, 14));
        g.draw(path(8, 4.5, 8, 8.5, 10.5, 10));
      }
      case HINT -> {
        g.fillRoundRect(0, 0, 16, 16, 5, 5);
        drawStroke(g, 7.5, 12, 4);
      }
      default -> {
        g.fill(new Ellipse2D.Double(0, 0, 16, 16));
        drawStroke(g, 4, 8.5, 12);
      }
    }
    g.dispose();
  }

  /** An exclamation mark, or with the dot on top an "i". */
  private static void drawStroke(Graphics2D g, double from, double to, double dot) {
    g.setColor(paper());
    g.draw(new Line2D.Double(8, from, 8, to));
    g.fill(new Ellipse2D.Double(6.75, dot - 1.25, 2.5, 2.5));
  }

  private static Path2D path(double x1, double y1, double x2, double y2, double x3, double y3) {
    Path2D path = new Path2D.Double();
    path.moveTo(x1, y1);
    path.lineTo(x2, y2);
    path.lineTo(x3, y3);
    return path;
  }

  @Override
  public int getIconWidth() {
    return size;
  }

  @Override
  public int getIconHeight() {
    return size;
  }
}
