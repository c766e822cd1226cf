package dev.formbind.swing.look;

import dev.formbind.adapter.Status;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingConstants;
import javax.swing.border.Border;

/**
 * Draws an outline and a sign over a component. It takes no room, so that nothing moves when it is
 * compounded with the component's own border.
 *
 * @param tone the mark's colour and sign
 * @param outlined whether to draw the outline, which some looks and feels do themselves
 * @param signed whether to draw the sign
 */
public record MarkBorder(Status.Tone tone, boolean outlined, boolean signed) implements Border {
  @Override
  public void paintBorder(Component c, Graphics graphics, int x, int y, int width, int height) {
    Rectangle area =
        c.getParent() instanceof JViewport viewport
            ? viewport.getViewRect()
            : new Rectangle(c.getSize());
    Graphics g = graphics.create();
    if (outlined) {
      g.setColor(Sign.color(tone));
      g.drawRect(area.x, area.y, area.width - 1, area.height - 1);
    }
    if (signed) {
      Sign sign = Sign.of(tone, c);
      int margin =
          c instanceof AbstractButton
              ? 0
              : Math.max(0, Math.min(5, (area.height - sign.size()) / 2));
      int inset = Math.min(margin, 3) + (c instanceof JComboBox<?> ? area.height : 0);
      boolean left = isLeadingFree(c) == c.getComponentOrientation().isLeftToRight();
      sign.paintIcon(
          c, g, area.x + (left ? inset : area.width - inset - sign.size()), area.y + margin);
    }
    g.dispose();
  }

  /** The sign goes to the end where it is least likely to cover text. */
  private static boolean isLeadingFree(Component c) {
    int alignment = SwingConstants.LEADING;
    if (c instanceof JTextField field) {
      alignment = field.getHorizontalAlignment();
    } else if (c instanceof JLabel label) {
      alignment = label.getHorizontalAlignment();
    }
    int trailing =
        c.getComponentOrientation().isLeftToRight() ? SwingConstants.RIGHT : SwingConstants.LEFT;
    return c instanceof AbstractButton
        || alignment == SwingConstants.TRAILING
        || alignment == trailing;
  }

  @Override
  public Insets getBorderInsets(Component c) {
    return new Insets(0, 0, 0, 0);
  }

  @Override
  public boolean isBorderOpaque() {
    return false;
  }
}
