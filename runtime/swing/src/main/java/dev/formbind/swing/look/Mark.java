package dev.formbind.swing.look;

import dev.formbind.adapter.Status;
import dev.formbind.swing.change.Changes;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.border.Border;
import javax.swing.border.CompoundBorder;
import javax.swing.border.EmptyBorder;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** The outline and sign on one component, which come and go without moving anything. */
public final class Mark {
  private static final String OUTLINE = "JComponent.outline";

  private final JComponent control;
  private final JComponent surface;
  private final Changes drawn = new Changes();

  /**
   * A mark that is not yet drawn.
   *
   * @param surface the part of the control that no child covers, such as a spinner's text field
   */
  public Mark(JComponent control, JComponent surface) {
    this.control = control;
    this.surface = surface;
  }

  /** The scroll pane around a component, which the user takes for part of it; or else itself. */
  public static JComponent frameOf(JComponent control) {
    return control.getParent() instanceof JViewport viewport
            && viewport.getParent() instanceof JScrollPane pane
        ? pane
        : control;
  }

  /** Draws the mark of a tone, in place of any other. */
  public void show(Status.Tone tone, boolean signed) {
    clear();
    if (tone == Status.Tone.NONE) {
      return;
    }
    boolean outlined = tone == Status.Tone.ERROR || tone == Status.Tone.WARNING;
    JComponent frame = frameOf(control);
    if (outlined && drawsOutlines(frame)) {
      drawn.put(frame, OUTLINE, tone == Status.Tone.ERROR ? "error" : "warning");
      outlined = false;
    }
    // A box around a check box or a panel is noise where a message with a sign stands below it.
    outlined &= signed || !(control instanceof AbstractButton || control instanceof JPanel);
    if (outlined || signed) {
      overlay(new MarkBorder(tone, outlined, signed));
    }
  }

  /** Takes the mark off. */
  public void clear() {
    drawn.undo();
  }

  private void overlay(Border mark) {
    Border own = surface.getBorder();
    Border outer = own;
    if (surface instanceof AbstractButton button && !button.isBorderPainted()) {
      outer = new EmptyBorder(button.getInsets());
      drawn.set(button::isBorderPainted, button::setBorderPainted, true);
    }
    // A spinner takes any border that claims to be the look and feel's off its text field.
    boolean replaceable = surface.equals(control) && (own == null || own instanceof UIResource);
    Border marked = replaceable ? new Replaceable(outer, mark) : new CompoundBorder(outer, mark);
    surface.setBorder(marked);
    drawn.onUndo(
        () -> {
          if (marked.equals(surface.getBorder())) {
            surface.setBorder(own);
          }
        });
    if (surface.getParent() instanceof JViewport viewport) {
      // Scrolling by copying pixels would carry the mark along.
      drawn.set(viewport::getScrollMode, viewport::setScrollMode, JViewport.SIMPLE_SCROLL_MODE);
    }
  }

  /** FlatLaf's borders do, and it has no API by which to ask. */
  private static boolean drawsOutlines(JComponent frame) {
    Border border = frame.getBorder();
    return border != null
        && !(frame instanceof AbstractButton)
        && (frame instanceof JTextField
            || frame instanceof JComboBox<?>
            || frame instanceof JSpinner
            || frame instanceof JScrollPane)
        && border.getClass().getName().startsWith("com.formdev.flatlaf.");
  }

  /** Lets a new look and feel put its own border in the place of the old one's. */
  @SuppressWarnings("serial") // Never serialized.
  private static final class Replaceable extends CompoundBorder implements UIResource {
    Replaceable(@Nullable Border outer, Border inner) {
      super(outer, inner);
    }
  }
}
