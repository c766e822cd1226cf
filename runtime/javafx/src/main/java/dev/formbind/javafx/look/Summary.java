package dev.formbind.javafx.look;

import dev.formbind.adapter.Binding;
import dev.formbind.adapter.Status;
import dev.formbind.javafx.change.Changes;
import javafx.scene.control.Label;

/** A label that shows the problems which no control does. */
public final class Summary {
  private Summary() {}

  /** Takes the label over until the form is closed. */
  public static void install(Binding<?> binding, Label label) {
    Changes changes = Changes.untilClosed(binding);
    Styles.provide(label, changes);
    changes.keep(label.textProperty());
    changes.keep(label.tooltipProperty());
    changes.keep(label.graphicProperty());
    changes.set(label.mnemonicParsingProperty(), false);
    label.getStyleClass().add("formbind-message");
    changes.onUndo(
        () -> {
          label.getStyleClass().remove("formbind-message");
          Styles.setTone(label, Status.Tone.NONE);
        });
    binding.summarize(
        (tone, lines) -> {
          label.setText(lines.replace('\n', ' '));
          label.setTooltip(Styles.tooltip(lines));
          label.setGraphic(new Sign(tone));
          Styles.setTone(label, tone);
        });
  }
}
