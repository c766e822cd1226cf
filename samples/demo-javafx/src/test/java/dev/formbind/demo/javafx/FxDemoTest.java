package dev.formbind.demo.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.demo.catalogue.Sample;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FxDemoTest {
  private final CompletableFuture<String> shownTitle = new CompletableFuture<>();

  @BeforeAll
  static void start() {
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "customer, Customer, OK, name = Ada",
    "settings, Settings, OK, fontSize = 13",
    "order, Order, OK, address.city = Portland",
    "signup, Sign up, Cancel, Nothing was changed"
  })
  void eachSampleOpensAndPrintsItsOutcome(String name, String title, String button, String line) {
    Platform.runLater(() -> pressWhenOpen(button));

    assertThat(FxDemo.edit(Sample.named(name))).contains(line);
    assertThat(shownTitle).isCompletedWithValue(title);
  }

  private void pressWhenOpen(String text) {
    Window.getWindows()
        .addListener(
            new ListChangeListener<Window>() {
              @Override
              public void onChanged(Change<? extends Window> change) {
                Window.getWindows().removeListener(this);
                Platform.runLater(() -> press((Stage) Window.getWindows().get(0), text));
              }
            });
  }

  private void press(Stage stage, String text) {
    shownTitle.complete(stage.getTitle());
    stage.getScene().getRoot().lookupAll(".button").stream()
        .filter(
            node -> node instanceof Button button && button.getText().replace("_", "").equals(text))
        .findFirst()
        .ifPresent(node -> ((Button) node).fire());
  }
}
