package dev.formbind.swing.control;

import dev.formbind.swing.look.Mark;
import dev.formbind.swing.look.MessageLine;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** Brings a component into view, wherever the application has put it. */
public final class Reveal {
  private Reveal() {}

  /** Turns to the component's tab or card, scrolls to it and focuses it. */
  public static void focus(JComponent component) {
    for (Component child = component;
        child.getParent() != null && !(child instanceof Window);
        child = child.getParent()) {
      Container parent = child.getParent();
      if (parent instanceof JTabbedPane tabs && tabs.indexOfComponent(child) >= 0) {
        tabs.setSelectedComponent(child);
      } else if (parent.getLayout() instanceof CardLayout cards) {
        // A card can be asked for only by its name, which the layout does not tell.
        for (int i = 0; i < parent.getComponentCount() && !child.isVisible(); i++) {
          cards.next(parent);
        }
      }
    }
    if (component.getRootPane() != null) {
      component.getRootPane().validate();
    }
    JComponent frame = Mark.frameOf(component);
    MessageLine line = MessageLine.of(component);
    for (JComponent part : line == null ? List.of(frame) : List.of(line, frame)) {
      // From the parent: a text field would take this as a request to scroll its own text.
      if (part.getParent() instanceof JComponent parent) {
        parent.scrollRectToVisible(part.getBounds());
      }
    }
    component.requestFocusInWindow();
  }
}
