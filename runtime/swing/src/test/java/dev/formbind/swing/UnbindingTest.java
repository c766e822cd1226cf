package dev.formbind.swing;

import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.LINES;
import static dev.formbind.swing.Card.NAME;
import static dev.formbind.swing.Card.TIER;
import static dev.formbind.swing.Screen.expect;
import static dev.formbind.swing.Screen.read;
import static dev.formbind.swing.Screen.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Form;
import dev.formbind.message.Phrase;
import java.lang.ref.WeakReference;
import java.util.List;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Screen.class)
class UnbindingTest {
  @Test
  void aComponentGoesToAnotherFormOnlyOnceItIsUnbound() {
    Form<Card> first = new Card().with(NAME, "Ada").form(NAME);
    Form<Card> second = new Card().with(NAME, "Bo").form(NAME);
    run(
        () -> {
          JTextField text = new JTextField();
          SwingBinding<Card> binding = SwingBinding.of(first).bind(NAME, text);
          assertThatThrownBy(() -> SwingBinding.of(second).bind(NAME, text))
              .hasMessageContaining("unbind()");
          binding.unbind();
          SwingBinding.of(second).bind(NAME, text);
          text.setText("Eve");
          assertThat(List.of(first.text(NAME), second.text(NAME))).containsExactly("Ada", "Eve");
        });
  }

  @Test
  void anOpenFormLetsAnUnboundPanelGo() {
    Form<Card> form = new Card().form(NAME, AGE, TIER.withPage(Phrase.of("More")), LINES);
    WeakReference<?> unbound =
        read(
            () -> {
              SwingForm<Card> panel = SwingForm.of(form);
              panel.binding().unbind();
              return new WeakReference<>(panel);
            });
    expect(
        () -> {
          System.gc();
          return unbound.get() == null;
        },
        true);
    expect(form::isClosed, false);
  }
}
