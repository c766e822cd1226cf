package dev.formbind.docs.javafx;

import dev.formbind.Form;
import dev.formbind.dialog.DialogOption;
import dev.formbind.javafx.FxBinding;
import dev.formbind.javafx.FxDialogs;
import dev.formbind.javafx.FxForm;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.stage.Stage;

final class FxSnippets {
  private FxSnippets() {}

  static void bind(Player player, TextField nameField, Spinner<Integer> ageSpinner, Button save) {
    // snippet: javafx-bind
    Form<Player> form = PlayerBinder.form();
    FxBinding<Player> binding =
        FxBinding.of(form).bind(PlayerBinder.NAME, nameField).bind(PlayerBinder.AGE, ageSpinner);
    save.disableProperty().bind(binding.dirtyProperty().not());
    form.load(player);
    // end snippet
  }

  static Optional<Player> dialog(Player player, Node content) {
    // snippet: javafx-dialog
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    try (Form<Player> form = PlayerBinder.form()) {
      var life = FxBinding.of(form).bindByName(content).dialog(dialog, player);
      dialog.showAndWait();
      return life.result();
    }
    // end snippet
  }

  static Optional<Player> generated(Stage owner, Player player) {
    // snippet: javafx-generated
    FxForm<Player> pane = FxForm.of(PlayerBinder.form()).replace(PlayerBinder.AGE, new Slider());
    return FxDialogs.edit(owner, pane, player, DialogOption.APPLY);
    // end snippet
  }
}
