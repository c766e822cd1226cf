package dev.formbind.javafx.page;

import dev.formbind.javafx.change.Changes;
import dev.formbind.look.Hold;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Has a hold last from a press in a scene until the release, or the end of a combo's pop-up. */
final class Clicks {
  private final Scene scene;
  private final Hold hold;
  private boolean down;

  private Clicks(Scene scene, Hold hold) {
    this.scene = scene;
    this.hold = hold;
  }

  /** Watches whichever scene a node is in, until the changes are undone. */
  static void watch(Node node, Hold hold, Changes changes) {
    changes.onUndo(hold::drop);
    changes.follow(
        node.sceneProperty(), (scene, inScene) -> new Clicks(scene, hold).install(inScene));
  }

  private void install(Changes changes) {
    changes.onUndo(hold::end);
    changes.filter(scene, MouseEvent.ANY, this::mouse);
    // A release can go to a drag or to another window, so any later input stands for it.
    changes.filter(
        scene,
        KeyEvent.KEY_PRESSED,
        key -> {
          if (!key.getCode().isModifierKey()) {
            up();
          }
        });
    changes.watch(scene.windowProperty().flatMap(Window::focusedProperty), this::focusChanged);
    changes.follow(
        scene.focusOwnerProperty(),
        (owner, whileFocused) -> {
          if (owner instanceof ComboBoxBase<?> combo) {
            whileFocused.watch(combo.showingProperty(), this::endIfOver);
          }
        });
  }

  private void mouse(MouseEvent event) {
    if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
      down = true;
      hold.begin();
    } else if (event.getEventType() == MouseEvent.MOUSE_MOVED) {
      up();
    } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED && !event.isPrimaryButtonDown()) {
      down = false;
      if (event.getTarget() instanceof Node target && isInCombo(target)) {
        // The release is about to open its pop-up.
        Platform.runLater(this::endIfOver);
      } else {
        endIfOver();
      }
    }
  }

  private static boolean isInCombo(@Nullable Node node) {
    return node != null && (node instanceof ComboBoxBase<?> || isInCombo(node.getParent()));
  }

  private void focusChanged() {
    if (scene.getWindow() == null || !scene.getWindow().isFocused()) {
      up();
    }
  }

  private void up() {
    down = false;
    endIfOver();
  }

  private void endIfOver() {
    if (!down && !(scene.getFocusOwner() instanceof ComboBoxBase<?> combo && combo.isShowing())) {
      hold.end();
    }
  }
}
