package dev.formbind.javafx.look;

import dev.formbind.adapter.Status;
import dev.formbind.javafx.change.Changes;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** A message under the control in use. It takes no room in the layout and never the focus. */
final class Callout {
  private Callout() {}

  /** Shows a message until the changes are undone. */
  static void show(Node control, Status status, Changes changes) {
    Window window = control.getScene() == null ? null : control.getScene().getWindow();
    if (window == null || !window.isShowing()) {
      return;
    }
    Label label = Styles.named("formbind-callout", new Label(status.message()));
    label.setGraphic(new Sign(status.tone()));
    label.setNodeOrientation(control.getEffectiveNodeOrientation());
    Styles.setTone(label, status.tone());

    boolean mirrored = control.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    Popup popup = new Popup();
    popup.getContent().add(label);
    popup.setHideOnEscape(false);
    popup.setAnchorLocation(
        mirrored
            ? PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT
            : PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
    label.setOnMousePressed(event -> popup.hide());
    Runnable place =
        () -> {
          Bounds bounds = control.localToScreen(control.getLayoutBounds());
          if (bounds != null) {
            popup.setAnchorX(mirrored ? bounds.getMaxX() : bounds.getMinX());
            popup.setAnchorY(bounds.getMaxY() + 3);
          }
        };
    place.run();
    popup.show(control, popup.getAnchorX(), popup.getAnchorY());
    changes.onUndo(popup::hide);
    changes.watch(control.localToSceneTransformProperty(), place);
    changes.watch(control.layoutBoundsProperty(), place);
    changes.watch(window.xProperty(), place);
    changes.watch(window.yProperty(), place);
  }
}
