package dev.formbind.swing.look;

import dev.formbind.adapter.Status;
import dev.formbind.swing.change.Changes;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import java.awt.event.HierarchyBoundsAdapter;
import java.awt.event.HierarchyBoundsListener;
import java.awt.event.HierarchyEvent;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.border.CompoundBorder;

/** A message that floats beside a control, above the window's content, and lets clicks through. */
public final class Callout {
  private final JComponent control;
  private final boolean preferAbove;
  private final Changes shown = new Changes();

  /** A callout that is not yet shown. It takes the other side where its own has no room. */
  public Callout(JComponent control, boolean preferAbove) {
    this.control = control;
    this.preferAbove = preferAbove;
  }

  /** Shows a message, in place of any other, if the control is on screen. */
  public void show(Status.Tone tone, String message) {
    hide();
    JRootPane root = control.getRootPane();
    if (root == null || !control.isShowing()) {
      return;
    }
    JLayeredPane layers = root.getLayeredPane();
    JPanel box = box(tone, message, layers.getWidth());
    layers.add(box, JLayeredPane.POPUP_LAYER, -1);
    shown.onUndo(
        () -> {
          layers.remove(box);
          layers.repaint(box.getBounds());
        });
    place(box, layers);
    HierarchyBoundsListener ancestors =
        new HierarchyBoundsAdapter() {
          @Override
          public void ancestorMoved(HierarchyEvent event) {
            place(box, layers);
          }
        };
    ComponentListener own =
        new ComponentAdapter() {
          @Override
          public void componentMoved(ComponentEvent event) {
            place(box, layers);
          }

          @Override
          public void componentResized(ComponentEvent event) {
            place(box, layers);
          }
        };
    shown.listen(
        control::addHierarchyBoundsListener, control::removeHierarchyBoundsListener, ancestors);
    shown.listen(control::addComponentListener, control::removeComponentListener, own);
  }

  /** Takes the message away. */
  public void hide() {
    shown.undo();
  }

  private JPanel box(Status.Tone tone, String message, int room) {
    Sign sign = Sign.of(tone, control);
    JPanel text = Plain.paragraph(message, Math.min(room - sign.size() - 24, sign.size() * 36));
    for (Component line : text.getComponents()) {
      line.setForeground(Sign.color(tone));
    }
    JPanel box = new JPanel(new BorderLayout(5, 0));
    box.setBackground(Sign.paper());
    box.setBorder(
        new CompoundBorder(
            BorderFactory.createLineBorder(Sign.color(tone)),
            BorderFactory.createEmptyBorder(3, 6, 3, 6)));
    box.add(new JLabel(sign), BorderLayout.LINE_START);
    box.add(text);
    box.applyComponentOrientation(control.getComponentOrientation());
    box.setSize(box.getPreferredSize());
    return box;
  }

  private void place(JPanel box, JLayeredPane layers) {
    JComponent frame = Mark.frameOf(control);
    Rectangle beside = SwingUtilities.convertRectangle(frame, frame.getVisibleRect(), layers);
    int x =
        control.getComponentOrientation().isLeftToRight()
            ? beside.x
            : beside.x + beside.width - box.getWidth();
    int below = beside.y + beside.height + 1;
    int above = beside.y - box.getHeight() - 1;
    box.setLocation(
        Math.max(0, Math.min(x, layers.getWidth() - box.getWidth())),
        above >= 0 && (preferAbove || below + box.getHeight() > layers.getHeight())
            ? above
            : below);
    box.setVisible(!beside.isEmpty());
    box.validate();
  }
}
