package dev.formbind.javafx.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Options;
import dev.formbind.javafx.change.Changes;
import java.util.Collection;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Several choices in a pane, with a check box made for each option.
 *
 * @param <E> one choice
 */
public final class OptionBoxes<E> extends FxControl<Collection<E>> {
  private final Pane pane;
  private final Changes listening = new Changes();
  private List<@Nullable E> items = List.of();

  /** Adapts an empty pane. */
  public OptionBoxes(Pane pane) {
    super(List.of(pane));
    this.pane = pane;
  }

  @Override
  protected void install() {
    changes.onUndo(listening::undo);
    // A label's mnemonic focuses the pane.
    changes.watch(
        pane.focusedProperty(),
        () -> {
          if (pane.isFocused()) {
            Platform.runLater(this::focus);
          }
        });
  }

  @Override
  public void showValue(FieldState<Collection<E>> field) {
    Options<E> options = Options.several(field);
    if (!items.equals(options.items())) {
      items = options.items();
      listening.undo();
      pane.getChildren().setAll(items.stream().map(item -> newBox()).toList());
    }
    for (int i = 0; i < items.size(); i++) {
      CheckBox box = box(i);
      box.setText(options.label(items.get(i)));
      box.setSelected(options.isChosen(items.get(i)));
    }
  }

  private CheckBox box(int index) {
    return (CheckBox) pane.getChildren().get(index);
  }

  private void ticked() {
    link().valueEdited(Options.valueOfTicked(field(), items, i -> box(i).isSelected()));
  }

  private CheckBox newBox() {
    CheckBox box = new CheckBox();
    box.setMnemonicParsing(false);
    box.accessibleHelpProperty().bind(pane.accessibleHelpProperty());
    listening.watch(box.selectedProperty(), this::ticked);
    onLeave(box, listening, this::left);
    return box;
  }

  @Override
  public void focus() {
    pane.getChildren().stream().findFirst().ifPresent(Reveal::focus);
  }
}
