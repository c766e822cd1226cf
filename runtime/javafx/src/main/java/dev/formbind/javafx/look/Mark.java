package dev.formbind.javafx.look;

import dev.formbind.adapter.Status;
import dev.formbind.javafx.change.Changes;
import dev.formbind.look.Cues;
import java.util.Objects;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * Draws and tells a field's status on one node: pseudo-class, sign, message and accessible help.
 */
public final class Mark {
  private final Node node;
  private final boolean leader;
  private final Changes drawn = new Changes();
  private final Changes explained = new Changes();
  private @Nullable Status status;

  /**
   * Marks a node until the changes are undone.
   *
   * @param leader whether this is the first of its field's nodes, which alone gets the sign
   */
  public Mark(Node node, boolean leader, Changes changes) {
    this.node = node;
    this.leader = leader;
    Styles.provide(node, changes);
    changes.onUndo(this::clear);
    changes.watch(node.focusedProperty(), this::explain);
  }

  /** Shows a status in place of the last one. */
  public void show(Status next) {
    status = next;
    drawn.undo();
    Styles.setTone(node, next.tone());
    Styles.setRequired(node, next.required());
    // Not the accessible text: on a text input a screen reader would say that in place of the
    // value.
    String own = Objects.requireNonNullElse(node.getAccessibleHelp(), "");
    if (!next.description().isEmpty()) {
      drawn.set(node.accessibleHelpProperty(), (next.description() + " " + own).strip());
    }
    if (node instanceof javafx.scene.control.Control control) {
      decorate(control, next);
    }
    explain();
  }

  private void decorate(javafx.scene.control.Control control, Status next) {
    boolean hasLine = MessageLine.of(node) != null;
    String tip = Cues.tooltip(next, control.getTooltip() != null, hasLine);
    if (!tip.isEmpty() && !(control instanceof TableView<?>)) {
      drawn.set(control.tooltipProperty(), Styles.tooltip(tip));
    }
    if (leader && !hasLine && next.tone() != Status.Tone.NONE) {
      Sign sign = new Sign(next.tone());
      sign.setAccessibleRole(AccessibleRole.TEXT);
      sign.setAccessibleText(next.message());
      sign.pinTo(control, drawn);
    }
  }

  private void explain() {
    explained.undo();
    Status now = status;
    if (now != null
        && Cues.hasCallout(now, node.isFocused(), leader, MessageLine.of(node) != null)) {
      Callout.show(node, now, explained);
    }
  }

  private void clear() {
    status = null;
    explained.undo();
    drawn.undo();
    Styles.setTone(node, Status.Tone.NONE);
    Styles.setRequired(node, false);
  }
}
