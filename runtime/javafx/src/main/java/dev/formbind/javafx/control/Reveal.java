package dev.formbind.javafx.control;

import dev.formbind.javafx.change.Changes;
import dev.formbind.javafx.look.MessageLine;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import org.jspecify.annotations.Nullable;

/** Brings a node into view, through tabs, collapsed panes and scroll panes. */
public final class Reveal {
  private static final double MARGIN = 28;

  private Reveal() {}

  /** Reveals a node and gives it the focus. */
  public static void focus(Node node) {
    Scene scene = node.getScene();
    if (scene == null) {
      return;
    }
    for (Parent parent = node.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof TabPane tabs) {
        tabs.getTabs().stream()
            .filter(tab -> holds(tab.getContent(), node))
            .findFirst()
            .ifPresent(tabs.getSelectionModel()::select);
      } else if (parent instanceof TitledPane pane) {
        expand(pane);
      }
    }
    scene.getRoot().applyCss();
    scene.getRoot().layout();
    node.requestFocus();
    scrollTo(node);
  }

  /** Scrolls just far enough to show a node and the message under it. */
  public static void scrollTo(Node node) {
    MessageLine line = MessageLine.of(node);
    double margin = Math.max(MARGIN, line == null ? 0 : line.getHeight());
    for (Parent parent = node.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrollPane pane && holds(pane.getContent(), node)) {
        Node content = pane.getContent();
        Bounds target = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double view = pane.getViewportBounds().getHeight();
        double spare = content.getLayoutBounds().getHeight() - view;
        double range = pane.getVmax() - pane.getVmin();
        if (spare > 0 && view > 0 && range > 0) {
          double top = (pane.getVvalue() - pane.getVmin()) / range * spare;
          top = Math.min(Math.max(top, target.getMaxY() + margin - view), target.getMinY() - 8);
          Changes.offer(
              pane.vvalueProperty(),
              pane.getVmin() + range * Math.max(0, Math.min(1, top / spare)));
        }
      }
    }
  }

  /** Without the animation, during which the content could not take the focus. */
  private static void expand(TitledPane pane) {
    Changes still = new Changes();
    still.set(pane.animatedProperty(), false);
    Changes.offer(pane.expandedProperty(), true);
    still.undo();
  }

  /** Whether a node is another, or lies within it. */
  public static boolean holds(@Nullable Node container, @Nullable Node node) {
    return node != null && (node.equals(container) || holds(container, node.getParent()));
  }
}
