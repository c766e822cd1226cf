package dev.formbind.javafx;

import static dev.formbind.javafx.Models.AGE;
import static dev.formbind.javafx.Models.LINES;
import static dev.formbind.javafx.Models.NAME;
import static dev.formbind.javafx.Models.expectCollected;
import static dev.formbind.javafx.Models.form;
import static dev.formbind.javafx.Models.person;
import static dev.formbind.javafx.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Form;
import dev.formbind.message.Phrase;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class UnbindingTest {
  @Test
  void aControlGoesToAnotherFormOnlyOnceItIsUnbound() {
    Form<Map<String, Object>> first = form(schema(NAME));
    Form<Map<String, Object>> second = form(schema(NAME));
    first.load(person("Ada", 30));
    second.load(person("Bo", 30));
    Ui.run(
        () -> {
          TextField text = new TextField();
          var binding = FxBinding.of(first).bind(NAME, text);
          assertThatThrownBy(() -> FxBinding.of(second).bind(NAME, text))
              .hasMessageContaining("unbind()");
          binding.unbind();
          FxBinding.of(second).bind(NAME, text);
          text.setText("Eve");
          assertThat(List.of(first.text(NAME), second.text(NAME))).containsExactly("Ada", "Eve");
        });
  }

  @Test
  void anOpenFormLetsAnUnboundPaneGo() {
    Form<Map<String, Object>> form = form(schema(NAME, AGE.withPage(Phrase.of("More")), LINES));
    expectCollected(
        Ui.get(
            () -> {
              var pane = FxForm.of(form);
              pane.binding().unbind();
              return new WeakReference<>(pane);
            }));
    Ui.expect(form::isClosed, false);
  }
}
