package dev.formbind.javafx;

import static dev.formbind.javafx.Models.AGE;
import static dev.formbind.javafx.Models.NAME;
import static dev.formbind.javafx.Models.NEWS;
import static dev.formbind.javafx.Models.SINCE;
import static dev.formbind.javafx.Models.TREE;
import static dev.formbind.javafx.Models.field;
import static dev.formbind.javafx.Models.form;
import static dev.formbind.javafx.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.LoneField;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.ControlFactory;
import dev.formbind.javafx.control.TextControl;
import dev.formbind.message.Message;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FxBindingTest {
  private static final String FXML_TEXT =
      """
      <?import javafx.scene.control.*?>
      <?import javafx.scene.layout.*?>
      <TabPane xmlns:fx="http://javafx.com/fxml">
        <Tab><ScrollPane><TextField fx:id="nameField"/></ScrollPane></Tab>
        <Tab><TitledPane expanded="false"><VBox>
          <Spinner fx:id="age"/>
          <HBox id="tree">
            <RadioButton text="_Elm"><toggleGroup><ToggleGroup fx:id="treeGroup"/></toggleGroup></RadioButton>
            <RadioButton text="Oak" toggleGroup="$treeGroup"/>
            <RadioButton text="Taxus" userData="Yew_tree" toggleGroup="$treeGroup"/>
          </HBox>
        </VBox></TitledPane></Tab>
      </TabPane>
      """;

  private final Form<Map<String, Object>> form = form(schema(NAME, AGE, TREE));

  static final class Controller {
    @FXML TextField nameField;
    @FXML Spinner<Integer> age;
    @FXML ToggleGroup treeGroup;
  }

  @AfterEach
  void closeWindows() {
    Ui.run(Ui::closeAll);
  }

  private static FXMLLoader load(Controller controller) {
    FXMLLoader loader = new FXMLLoader();
    loader.setController(controller);
    try {
      loader.load(new ByteArrayInputStream(FXML_TEXT.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return loader;
  }

  @ParameterizedTest
  @ValueSource(strings = {"root", "namespace", "controller"})
  void fxmlIsBoundByNameBeforeItHasSkinsAndABadFieldIsRevealed(String way) {
    Controller view = new Controller();
    Ui.run(
        () -> {
          FXMLLoader loader = load(view);
          Parent root = loader.getRoot();
          switch (way) {
            case "root" -> FxBinding.of(form).bindByName(root);
            case "namespace" -> FxBinding.of(form).bindByName(loader.getNamespace());
            default -> FxBinding.of(form).bindController(view);
          }
          Ui.show(root);
        });
    Ui.focus(view.nameField);
    Ui.expect(view.nameField::getText, "Ada");
    // A stylesheet that arrives while skins are being made leaves the theme's colours unresolved.
    Ui.expect(() -> view.nameField.getBackground() != null, true);
    Ui.run(() -> view.treeGroup.getToggles().get(2).setSelected(true));
    Ui.expect(() -> form.get(TREE), "Yew_tree");
    Ui.run(() -> view.age.getEditor().setText("17"));
    Ui.expect(form::commit, Optional.empty());
    Ui.expect(() -> view.age.isFocused() && FxProbe.isShowing(view.age), true);
  }

  @Test
  void aScrollBarTakesTheRangeAndPassesItsPositionIn() {
    Ui.run(
        () -> {
          ScrollBar bar = new ScrollBar();
          FxBinding.of(form).bind(AGE, bar);
          assertThat(List.of(bar.getMin(), bar.getValue(), bar.getMax()))
              .containsExactly(18.0, 30.0, 120.0);
          bar.setValue(45);
          assertThat(form.get(AGE)).isEqualTo(45);
          form.set(AGE, 7);
          assertThat(bar.getValue()).isEqualTo(18);
          assertThat(form.get(AGE)).isEqualTo(7);
          form.close();
          assertThat(List.of(bar.getMin(), bar.getMax())).containsExactly(0.0, 100.0);
        });
  }

  @Test
  void aDateSpinnerStepsByDaysAndKeepsWhatItCannotRead() {
    Ui.run(
        () -> {
          Form<Map<String, Object>> dated = form(schema(SINCE));
          Spinner<LocalDate> spinner = new Spinner<>();
          FxBinding.of(dated).bind(SINCE, spinner);
          spinner.getEditor().setText("2/28/2024");
          spinner.increment();
          assertThat(dated.get(SINCE)).isEqualTo(LocalDate.of(2024, 2, 29));
          assertThat(spinner.getEditor().getText()).isEqualTo("2/29/2024");
          spinner.getEditor().setText("2/31/2024");
          spinner.decrement();
          assertThat(spinner.getEditor().getText()).isEqualTo("2/31/2024");
          assertThat(dated.commit()).isEmpty();
        });
  }

  @Test
  void validAndDirtyAreProperties() {
    Ui.run(
        () -> {
          FxBinding<Map<String, Object>> binding = FxBinding.of(form);
          Button save = new Button();
          save.disableProperty().bind(binding.validProperty().and(binding.dirtyProperty()).not());
          assertThat(save.isDisabled()).isTrue();
          form.set(AGE, 31);
          assertThat(save.isDisabled()).isFalse();
          form.set(AGE, 3);
          assertThat(save.isDisabled()).isTrue();
        });
  }

  @Test
  void anErrorHasASignAndACalloutAndMovesNothing() throws IOException {
    Controller view = new Controller();
    Ui.run(
        () -> {
          view.nameField = new TextField();
          view.age = new Spinner<>();
          ChoiceBox<String> tree = new ChoiceBox<>();
          FxBinding.of(form).bind(NAME, view.nameField).bind(AGE, view.age).bind(TREE, tree);
          VBox box = new VBox(12, view.nameField, view.age, tree);
          box.setPadding(new Insets(16));
          Ui.show(box);
        });
    Ui.focus(view.nameField);
    Bounds before = Ui.get(() -> view.age.localToScene(view.age.getLayoutBounds()));
    Ui.run(
        () -> {
          form.setText(NAME, "");
          form.setText(AGE, "7");
          form.field(TREE).setProblem(Message.text("is rare").asWarning());
          form.commit();
        });
    Ui.screenshot("own-controls");
    Ui.expect(() -> view.age.localToScene(view.age.getLayoutBounds()), before);
    Ui.expect(() -> view.age.getBorder() != null, true);
    Ui.expect(
        () -> view.nameField.lookup(".formbind-sign").getAccessibleText(), "Name is required.");
    Ui.expect(() -> Window.getWindows().filtered(Popup.class::isInstance).size(), 1);
    Ui.type("a");
    Ui.expect(() -> view.nameField.lookup(".formbind-sign"), null);
    Ui.expect(() -> Window.getWindows().filtered(Popup.class::isInstance).size(), 0);
  }

  @Test
  void aDecimalKeepsItsOwnUnitsOnSlidersAndBars() {
    var share = field("share", DecimalType.of(Double.class).withRange("0", "2").withPrecision(2));
    Form<Map<String, Object>> shares = form(schema(share));
    Ui.run(
        () -> {
          Slider slider = new Slider();
          ProgressBar bar = new ProgressBar();
          FxBinding.of(shares).bind(share, slider).bind(share, bar);
          assertThat(slider.getMax()).isEqualTo(2);
          slider.setValue(0.49);
          slider.increment();
          assertThat(shares.get(share)).isEqualTo(0.5);
          assertThat(bar.getProgress()).isEqualTo(0.25);
          shares.close();
          assertThat(slider.getMax()).isEqualTo(100);
        });
  }

  @Test
  void menuItemsChoiceBoxesAndIndexesGoBothWays() {
    var size = field("size", IntType.of(Integer.class));
    Form<Map<String, Object>> picks = form(schema(NEWS, TREE, size));
    Ui.run(
        () -> {
          CheckMenuItem item = new CheckMenuItem();
          ChoiceBox<String> tree = new ChoiceBox<>();
          ComboBox<String> sizes = new ComboBox<>(FXCollections.observableArrayList("S", "L"));
          FxBinding.of(picks).bind(NEWS, item).bind(TREE, tree).bindIndex(size, sizes);
          picks.set(TREE, "Elm");
          picks.set(size, 1);
          assertThat(List.of(tree.getValue(), sizes.getValue())).containsExactly("Elm", "L");
          item.setSelected(true);
          tree.getSelectionModel().select(0);
          sizes.setValue("S");
          assertThat(Arrays.<Object>asList(picks.get(NEWS), picks.get(TREE), picks.get(size)))
              .containsExactly(true, null, 0);
          item.setDisable(true);
          assertThat(picks.field(NEWS).isEnabled()).isFalse();
        });
  }

  @Test
  void aLoneFieldGuardsARegisteredControlUntilItIsClosed() {
    final class Framed extends VBox {
      final TextField text = new TextField();
    }
    FxBinding.register(
        Framed.class,
        new ControlFactory<>() {
          @Override
          public <V> ControlAdapter<V> adapt(Framed widget, FieldState<V> field) {
            return new TextControl<>(widget.text);
          }
        });
    Ui.run(
        () -> {
          Framed framed = new Framed();
          LoneField<Integer> port = LoneField.of("Port", IntType.of(int.class), 80);
          FxBinding.attach(port, framed).form().setBell(false);
          framed.text.appendText("x");
          framed.text.appendText("8");
          assertThat(port.value()).isEqualTo(808);
          port.close();
          framed.text.appendText("x");
          assertThat(framed.text.getText()).isEqualTo("808x");
        });
  }
}
