package dev.formbind.javafx.look;

import dev.formbind.adapter.Status;
import dev.formbind.javafx.change.Changes;
import java.util.Map;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** The default stylesheet, and the pseudo-classes that it draws. */
public final class Styles {
  private static final String SHEET =
      Objects.requireNonNull(Styles.class.getResource("formbind.css")).toExternalForm();
  private static final PseudoClass REQUIRED = PseudoClass.getPseudoClass("formbind-required");
  private static final Map<Status.Tone, PseudoClass> TONES =
      Map.of(
          Status.Tone.ERROR, PseudoClass.getPseudoClass("formbind-error"),
          Status.Tone.WARNING, PseudoClass.getPseudoClass("formbind-warning"),
          Status.Tone.HINT, PseudoClass.getPseudoClass("formbind-hint"),
          Status.Tone.PENDING, PseudoClass.getPseudoClass("formbind-pending"));

  private Styles() {}

  /** Has the stylesheet in a node's scene, for as long as any bound node there needs it. */
  public static void provide(Node node, Changes changes) {
    changes.follow(
        node.sceneProperty(),
        (scene, inScene) -> {
          count(scene, 1);
          inScene.onUndo(() -> count(scene, -1));
        });
  }

  /** Gives a node the pseudo-class of a tone, and takes those of the others away. */
  public static void setTone(Node node, Status.Tone tone) {
    TONES.forEach((each, state) -> node.pseudoClassStateChanged(state, each == tone));
    Scene scene = node.getScene();
    // A change of theme may have replaced all the scene's stylesheets.
    if (tone != Status.Tone.NONE && scene != null && scene.getProperties().containsKey(SHEET)) {
      count(scene, 0);
    }
  }

  /** Says whether a node's field needs a value. */
  public static void setRequired(Node node, boolean required) {
    node.pseudoClassStateChanged(REQUIRED, required);
  }

  /** Adds a style class to a node, and returns the node. */
  public static <N extends Styleable> N named(String styleClass, N node) {
    node.getStyleClass().add(styleClass);
    return node;
  }

  /** A tooltip that wraps; null for no text. */
  public static @Nullable Tooltip tooltip(String text) {
    return text.isEmpty() ? null : named("formbind-tooltip", new Tooltip(text));
  }

  private static void count(Scene scene, int more) {
    int users = (Integer) scene.getProperties().getOrDefault(SHEET, 0) + more;
    if (users == 0) {
      scene.getProperties().remove(SHEET);
      scene.getStylesheets().remove(SHEET);
      return;
    }
    scene.getProperties().put(SHEET, users);
    if (!scene.getStylesheets().contains(SHEET)) {
      // First, so that the application's own rules win.
      scene.getStylesheets().add(0, SHEET);
    }
  }
}
