package dev.formbind.swing;

import static dev.formbind.swing.Card.NAME;
import static dev.formbind.swing.Screen.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Condition;
import dev.formbind.Form;
import dev.formbind.Rule;
import dev.formbind.message.Message;
import java.awt.Window;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class WaitingTest {
  /** With no window, AWT ends its event loop after an idle second. */
  @Test
  void commitWaitsForASlowCheckThoughThereIsNoWindow() {
    Form<Card> form = new Card().with(NAME, "Ada").form(NAME);
    boolean committed =
        read(
            () -> {
              List.of(Window.getWindows()).forEach(Window::dispose);
              SwingBinding.of(form).bind(NAME, new JTextField());
              CompletableFuture<Boolean> answer =
                  new CompletableFuture<Boolean>().completeOnTimeout(true, 3, TimeUnit.SECONDS);
              form.addRule(
                  Rule.of(
                          Condition.<Card>of(List.of(NAME), values -> answer.join()),
                          Message.text("is taken"))
                      .slow(Duration.ZERO, Duration.ofMinutes(1)));
              return form.commit().isPresent();
            });
    assertThat(committed).isTrue();
  }
}
