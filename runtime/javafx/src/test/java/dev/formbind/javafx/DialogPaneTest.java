package dev.formbind.javafx;

import static dev.formbind.javafx.Models.AGE;
import static dev.formbind.javafx.Models.NAME;
import static dev.formbind.javafx.Models.form;
import static dev.formbind.javafx.Models.person;
import static dev.formbind.javafx.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.dialog.DialogLife;
import dev.formbind.dialog.DialogOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialogPaneTest {
  private final Form<Map<String, Object>> form = form(schema(NAME, AGE));
  private final Map<String, Object> model = person("R2", 17);
  private Dialog<ButtonType> dialog;
  private TextField name;
  private Spinner<Integer> age;
  private DialogLife<Map<String, Object>, ButtonBase> life;

  @BeforeEach
  void makeDialog() {
    Ui.run(
        () -> {
          name = new TextField();
          age = new Spinner<>();
          // As a controller would: before the pane has its buttons or its dialog.
          DialogPane pane = new DialogPane();
          life = FxBinding.of(form).bind(NAME, name).bind(AGE, age).dialog(pane, model);
          pane.setContent(new VBox(8, name, age));
          pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.APPLY, ButtonType.CANCEL);
          dialog = new Dialog<>();
          dialog.setDialogPane(pane);
        });
  }

  @AfterEach
  void closeWindows() {
    Ui.run(Ui::closeAll);
  }

  private CompletableFuture<Optional<ButtonType>> open() {
    CompletableFuture<Optional<ButtonType>> result = Ui.start(dialog::showAndWait);
    Ui.expect(dialog::isShowing, true);
    Ui.focus(name);
    return result;
  }

  private void click(ButtonType type) {
    Ui.run(((Button) dialog.getDialogPane().lookupButton(type))::fire);
  }

  private void mend() {
    Ui.run(
        () -> {
          name.setText("Eve");
          age.getEditor().setText("18");
        });
  }

  @Test
  void okIsHeldBackWhileTwoFieldsAreMarkedAndTheRootStays() {
    CompletableFuture<Optional<ButtonType>> result = open();
    click(ButtonType.OK);
    Ui.expect(() -> new FxProbe(name).isMarked() && new FxProbe(age).isMarked(), true);
    Ui.expect(() -> name.getScene().getRoot(), dialog.getDialogPane());
    Ui.expect(dialog::isShowing, true);
    mend();
    Ui.focus(age);
    Ui.run(() -> Keyboard.press(KeyCode.ENTER));
    assertThat(result.join()).contains(ButtonType.OK);
    assertThat(model).isEqualTo(person("Eve", 18));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cancel", "Escape", "close box"})
  void cancellingKeepsOnlyWhatWasAppliedAndTheDialogOpensAgain(String how) {
    CompletableFuture<Optional<ButtonType>> result = open();
    mend();
    click(ButtonType.APPLY);
    Ui.type("x");
    switch (how) {
      case "Cancel" -> click(ButtonType.CANCEL);
      case "Escape" -> Ui.run(() -> Keyboard.press(KeyCode.ESCAPE));
      default -> Ui.run(new FxDriver()::clickCloseBox);
    }
    assertThat(result.join()).contains(ButtonType.CANCEL);
    assertThat(model).isEqualTo(person("Eve", 18));

    model.put("name", "Bo");
    result = open();
    Ui.expect(name::getText, "Bo");
    click(ButtonType.OK);
    assertThat(result.join()).contains(ButtonType.OK);
  }

  @Test
  void okCanBeDisabledWhileInvalid() {
    Ui.run(life::okOnlyWhenValid);
    CompletableFuture<Optional<ButtonType>> result = open();
    Ui.expect(dialog.getDialogPane().lookupButton(ButtonType.OK)::isDisabled, true);
    mend();
    click(ButtonType.OK);
    assertThat(result.join()).contains(ButtonType.OK);
  }

  @Test
  void aGeneratedDialogAsksBeforeItsCloseBoxDiscardsEdits() {
    Form<Map<String, Object>> own = form(schema(NAME, AGE));
    var result = Ui.start(() -> FxDialogs.edit(null, own, model, DialogOption.CONFIRM_DISCARD));
    FxDriver driver = new FxDriver();
    Ui.expect(() -> Ui.stage() != null, true);
    Ui.run(() -> own.setText(NAME, "Eve"));
    for (String answer : List.of("Keep editing", "Discard")) {
      Ui.expect(() -> own.isDirty() && driver.canClick("Cancel"), true);
      Ui.later(driver::clickCloseBox);
      Ui.expect(() -> driver.canClick(answer), true);
      Ui.run(() -> driver.click(answer));
    }
    assertThat(result.join()).isEmpty();
    assertThat(model).isEqualTo(person("R2", 17));
  }

  @Test
  void editsAreDiscardedOnlyOnceConfirmed() {
    Ui.run(life::confirmDiscard);
    CompletableFuture<Optional<ButtonType>> result = open();
    mend();
    FxDriver driver = new FxDriver();
    for (String answer : List.of("Keep editing", "Discard")) {
      Ui.expect(name::getText, "Eve");
      Ui.later(() -> driver.click("Cancel"));
      Ui.expect(() -> driver.canClick(answer), true);
      Ui.run(() -> driver.click(answer));
    }
    assertThat(result.join()).contains(ButtonType.CANCEL);
    assertThat(model).isEqualTo(person("R2", 17));
  }
}
