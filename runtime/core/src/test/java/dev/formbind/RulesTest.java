package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.INVOICE;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.NOTE;
import static dev.formbind.Order.TAX_ID;
import static dev.formbind.Order.X;
import static dev.formbind.Order.Y;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.message.Message;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RulesTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();
  private final AtomicInteger runs = new AtomicInteger();
  private final Condition<Order> ordered =
      Condition.of(List.of(X, Y), v -> runs.incrementAndGet() > 0 && v.get(X) <= v.get(Y));

  @Test
  void aRuleRunsOnlyWhenAnInputChangesAndAllAreReadable() {
    form.addRule(Rule.of(ordered, Message.text("must not be below X")).on(Y));
    form.setText(NAME, "Bo");
    form.setText(X, "-");
    form.setText(Y, "3");
    assertThat(runs).hasValue(1);
    form.setText(X, "5");
    assertThat(messages(form)).containsExactly("Y must not be below X.");
    assertThat(form.shownProblems()).isEmpty();
    form.field(X).leave();
    assertThat(form.shownProblems()).hasSize(1);
  }

  @Test
  void aWarningShowsButDoesNotBlock() {
    form.addRule(Rule.of(ordered, Message.text("Odd order.").asWarning()));
    form.set(X, 5);
    assertThat(messages(form)).containsExactly("Odd order.");
    assertThat(form.commit()).isPresent();
  }

  @Test
  void aFormLevelErrorBlocksUntilItsRuleIsRemoved() {
    Subscription rule = form.addRule(Rule.of(ordered.negate(), Message.text("No.")));
    assertThat(form.commit()).isEmpty();
    assertThat(form.shownFormProblems()).hasSize(1);
    rule.close();
    assertThat(form.commit()).isPresent();
  }

  @Test
  void aDisabledFieldNeverBlocksAndIsWrittenOnlyIfValid() {
    form.set(INVOICE, true);
    assertThat(messages(form)).containsExactly("Tax id is required.");
    form.setText(TAX_ID, "x");
    form.set(INVOICE, false);
    assertThat(form.commit()).isPresent();
    assertThat(order.taxId).isNull();
    assertThat(form.text(TAX_ID)).isEqualTo("x");
    form.setText(TAX_ID, "12");
    assertThat(form.commit()).isPresent();
    assertThat(order.taxId).isEqualTo("12");
  }

  @Test
  void aValueSetBeforeItsFieldWasHiddenIsWritten() {
    form.setText(NOTE, "kept");
    form.visibleWhen(NOTE, Condition.isTrue(INVOICE));
    assertThat(form.field(NOTE).isVisible()).isFalse();
    assertThat(form.commit()).isPresent();
    assertThat(order.note).isEqualTo("kept");
  }

  @Test
  void reviewJudgesSomeFieldsAndWritesNothing() {
    form.setText(AGE, "1");
    form.setText(NAME, "Bo");
    assertThat(form.review(List.of(NAME))).isTrue();
    assertThat(form.shownProblems()).isEmpty();
    assertThat(form.review(List.of(AGE))).isFalse();
    assertThat(form.shownProblems()).hasSize(1);
    assertThat(order.writes).isEmpty();
  }

  @Test
  void aSlowCheckIsDebouncedRunsOffTheThreadAndHoldsUpCommit() {
    BlockingQueue<String> asked = new LinkedBlockingQueue<>();
    Thread caller = Thread.currentThread();
    addSlow(
        Duration.ofHours(1),
        Duration.ofHours(1),
        name -> asked.add(name) && Thread.currentThread() != caller && !name.equals("Bob"));
    form.setText(NAME, "Bo");
    form.setText(NAME, "Bob");
    assertThat(form.field(NAME).isPending()).isTrue();
    assertThat(form.commit()).isEmpty();
    assertThat(messages(form)).containsExactly("Name is taken.");
    form.setText(NAME, "Bobby");
    assertThat(form.commit()).isPresent();
    assertThat(asked).containsExactly("Bob", "Bobby");
  }

  @Test
  void aStaleAnswerIsDropped() throws InterruptedException {
    CountDownLatch asked = new CountDownLatch(1);
    CompletableFuture<Boolean> stale = new CompletableFuture<>();
    addSlow(
        Duration.ZERO,
        Duration.ofHours(1),
        name -> {
          asked.countDown();
          return !name.equals("Ada") || stale.join();
        });
    asked.await();
    form.setText(NAME, "Bo");
    stale.complete(false);
    assertThat(form.commit()).isPresent();
    assertThat(form.problems()).isEmpty();
  }

  @Test
  void aFailedSlowCheckIsShownAndTriedAgainAtTheNextCommit() {
    addSlow(Duration.ofHours(1), Duration.ofHours(1), name -> 1 / runs.getAndIncrement() > 0);
    assertThat(form.commit()).isEmpty();
    assertThat(messages(form)).containsExactly("Name could not be checked.");
    assertThat(form.commit()).isPresent();
  }

  @Test
  void aTimeOutIsShown() {
    CompletableFuture<Boolean> never = new CompletableFuture<>();
    addSlow(Duration.ofHours(1), Duration.ofMillis(1), name -> never.join());
    assertThat(form.commit()).isEmpty();
    assertThat(messages(form)).containsExactly("Name could not be checked in time.");
    never.complete(true);
  }

  @Test
  void anEditWhileCommitWaitsAbandonsIt() {
    FakeToolkit ui = new FakeToolkit();
    form.confineTo(ui);
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    addSlow(Duration.ofHours(1), Duration.ofHours(1), name -> answer.join());
    form.setText(NAME, "Bo");
    ui.execute(() -> form.setText(NAME, "Bob"));
    assertThat(form.commit()).isEmpty();
    answer.complete(true);
    assertThat(order.writes).isEmpty();
    assertThat(form.commit()).isPresent();
    assertThat(order.name).isEqualTo("Bob");
  }

  @Test
  void useFromTheWrongThreadFailsWithTheRemedy() {
    form.confineTo(new FakeToolkit());
    assertThatThrownBy(() -> CompletableFuture.runAsync(() -> form.load(order)).join())
        .hasMessageContaining("Make the call inside FakeToolkit.execute");
  }

  private void addSlow(Duration debounce, Duration timeout, Predicate<String> free) {
    form.addRule(
        Rule.of(
                Condition.<Order>of(List.of(NAME), v -> free.test(v.get(NAME))),
                Message.text("is taken"))
            .on(NAME)
            .slow(debounce, timeout));
  }
}
