package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.INVOICE;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.NOTE;
import static dev.formbind.Order.TAX_ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.message.Message;
import dev.formbind.type.TextType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Listeners that throw, or that use the form while it is at work. */
@Timeout(20)
class ListenersTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();
  private final List<String> heard = new ArrayList<>();

  private static void fail() {
    throw new IllegalStateException("listener");
  }

  private static <M> FormListener<M> collecting(Runnable action) {
    return new FormListener<>() {
      @Override
      public void collect() {
        action.run();
      }
    };
  }

  private static void addSlow(Form<Order> form, Predicate<String> free) {
    form.addRule(
        Rule.of(
                Condition.<Order>of(List.of(NAME), v -> free.test(v.get(NAME))),
                Message.text("is taken"))
            .on(NAME)
            .slow(Duration.ZERO, Duration.ofMinutes(1)));
  }

  @Test
  void aListenerThatThrowsDoesNotSilenceTheOthers() {
    form.addListener(
        new FormListener<>() {
          @Override
          public void edited(Field<Order, ?> field) {
            fail();
          }
        });
    form.field(INVOICE).onChange(ListenersTest::fail);
    form.field(TAX_ID).onChange(() -> heard.add("field"));
    form.onChange(ListenersTest::fail);
    form.onChange(() -> heard.add("form"));
    assertThatThrownBy(() -> form.set(INVOICE, true)).hasMessage("listener");
    assertThat(heard).containsExactly("field", "form");
  }

  @Test
  void aListenerThatThrowsDoesNotLeaveAnotherFormHalfCommitted() {
    Form<Order> other = new Order().form();
    other.set(AGE, 44);
    other.onChange(() -> heard.add("dirty " + other.isDirty()));
    form.onChange(ListenersTest::fail);
    assertThatThrownBy(() -> Form.commitAll(List.of(form, other))).hasMessage("listener");
    assertThat(heard).containsExactly("dirty false");
  }

  @Test
  void aListenerThatThrowsWhileCollectingStopsTheCommitButNotTheOthers() {
    form.set(AGE, 44);
    for (Runnable action : List.<Runnable>of(ListenersTest::fail, () -> heard.add("collect"))) {
      form.addListener(collecting(action));
    }
    assertThatThrownBy(form::commit).hasMessage("listener");
    assertThat(heard).containsExactly("collect");
    assertThat(order.writes).isEmpty();
  }

  @Test
  void commitCollectsFromTheEditorsOfARow() {
    Form<Order.Line> row = form.rows(Order.LINES).add(0, new Order.Line("Tea", 1));
    row.addListener(collecting(() -> row.setText(Order.PRODUCT, "held")));
    assertThat(form.commit()).isPresent();
    assertThat(order.lines.get(0).product).isEqualTo("held");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRejectionGoesOnPastAListenerThatThrows(boolean review) {
    form.setText(AGE, "x");
    form.onChange(ListenersTest::fail);
    for (Runnable action : List.<Runnable>of(ListenersTest::fail, () -> heard.add("rejected"))) {
      form.addListener(
          new FormListener<>() {
            @Override
            public void rejected(List<Problem> problems) {
              action.run();
            }
          });
    }
    assertThatThrownBy(review ? () -> form.review(List.of(AGE)) : form::commit)
        .hasMessage("listener");
    assertThat(heard).containsExactly("rejected");
  }

  @Test
  void aValueListenerHearsOfNewValuesAlone() {
    Subscription listening = form.field(AGE).onValueChange(age -> heard.add("age " + age));
    form.setText(AGE, "44");
    form.setText(AGE, "044");
    form.field(AGE).setEnabled(false);
    form.setText(AGE, "x");
    form.revert();
    order.age = 50;
    form.load(order);
    listening.close();
    form.set(AGE, 60);
    assertThat(heard).containsExactly("age 44", "age null", "age 30", "age 50");
  }

  @Test
  void aValueListenerMayReconfigureAFieldThatSharesARuleWithItsOwn() {
    form.addRule(
        Rule.of(Condition.<Order>of(List.of(AGE, NOTE), v -> true), Message.text("No")).on(AGE));
    FieldState<String> note = form.field(NOTE);
    form.field(AGE).onValueChange(age -> note.setType(TextType.string().withMaxLength(age)));
    form.set(AGE, 44);
    assertThat(TextType.from(note.type()).maxLength()).isEqualTo(44);
  }

  @Test
  void aListenersExceptionReachesWhoeverLoads() {
    form.onChange(ListenersTest::fail);
    assertThatThrownBy(() -> form.load(order)).hasMessage("listener");
  }

  @Test
  void leavingAFieldTellsItsListenersOfTheProblem() {
    FieldState<Integer> age = form.field(AGE);
    age.setText("4");
    age.onChange(() -> heard.add(String.valueOf(age.shownProblem())));
    age.leave();
    assertThat(heard).containsExactly("Age must be between 18 and 120.");
  }

  @Test
  void aRemovedRowsSlowCheckIsAbandoned() {
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    Form<Order.Line> row = form.rows(Order.LINES).row(0);
    row.addRule(
        Rule.of(
                Condition.<Order.Line>of(List.of(Order.PRODUCT), v -> answer.join()),
                Message.text("is sold out"))
            .on(Order.PRODUCT)
            .slow(Duration.ofHours(1), Duration.ofHours(1)));
    row.setText(Order.PRODUCT, "Rye");
    assertThat(row.isPending()).isTrue();
    form.rows(Order.LINES).remove(0);
    assertThat(row.isPending()).isFalse();
  }

  @Test
  void closingGoesOnPastAListenerThatThrows() {
    for (Runnable action : List.<Runnable>of(ListenersTest::fail, () -> heard.add("closed"))) {
      form.addListener(
          new FormListener<>() {
            @Override
            public void closed() {
              action.run();
            }
          });
    }
    assertThatThrownBy(form::close).hasMessage("listener");
    assertThat(heard).containsExactly("closed");
  }

  @Test
  void commitReturnsWhatItSavedThoughAListenerLoadsTheNextModel() {
    List<Order> saved = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      form.addListener(
          new FormListener<>() {
            @Override
            public void committed(Order model) {
              saved.add(model);
              form.load(new Order());
            }
          });
    }
    assertThat(form.commit()).containsSame(order);
    assertThat(saved).containsExactly(order, order);
  }

  @Test
  void aFormThatIsClosedAsItsCommitBeginsWritesNothing() {
    form.set(AGE, 44);
    form.addListener(collecting(form::close));
    assertThat(form.commit()).isEmpty();
    assertThat(order.writes).isEmpty();
  }

  @Test
  void commitDoesNotWaitForAnAnswerThatAListenerHasPickedUp() {
    Semaphore answers = new Semaphore(0);
    addSlow(
        form,
        name -> {
          answers.acquireUninterruptibly();
          return true;
        });
    form.onChange(
        () -> {
          answers.release();
          while (form.isPending()) {
            Thread.onSpinWait();
          }
        });
    assertThat(form.commit()).isPresent();
  }

  @Test
  void commitAllWaitsAgainForACheckThatStartedOverMeanwhile() {
    Form<Order> other = new Order().form();
    FakeToolkit ui = new FakeToolkit();
    form.confineTo(ui);
    other.confineTo(ui);
    CompletableFuture<Boolean> otherAnswer = new CompletableFuture<>();
    CompletableFuture<Boolean> secondAnswer = new CompletableFuture<>();
    form.setText(NAME, "Bo");
    addSlow(form, name -> !otherAnswer.isDone() || secondAnswer.join());
    ui.runNext();
    addSlow(other, name -> otherAnswer.join());
    other.onChange(
        () -> {
          if (otherAnswer.complete(true)) {
            form.setLocale(Locale.GERMANY);
          }
          if (!other.isPending()) {
            ui.execute(() -> secondAnswer.complete(true));
          }
        });
    assertThat(Form.commitAll(List.of(form, other))).isTrue();
    assertThat(order.name).isEqualTo("Bo");
  }

  @Test
  void anUntouchedDisabledFieldIsNotCheckedUntilItIsEnabled() {
    form.field(NAME).setEnabled(false);
    addSlow(form, name -> false);
    assertThat(form.field(NAME).isPending()).isFalse();
    assertThat(form.commit()).isPresent();
    form.field(NAME).setEnabled(true);
    assertThat(form.field(NAME).isPending()).isTrue();
    assertThat(form.commit()).isEmpty();
  }

  @Test
  void aLiveEditMadeByTheModelsOwnListenerIsWrittenToo() {
    form.setLive(true);
    order.observers.add(() -> form.setText(NOTE, "aged"));
    form.set(AGE, 44);
    assertThat(order.note).isEqualTo("aged");
  }

  @Test
  void anEditMadeWhileCommitWritesIsKept() {
    order.observers.add(() -> form.set(AGE, 45));
    form.set(AGE, 44);
    assertThat(form.commit()).isPresent();
    assertThat(List.of(order.age, form.get(AGE))).containsExactly(44, 45);
    assertThat(form.isDirty()).isTrue();
  }

  @Test
  void aFormThatIsClosedDuringALiveWriteLetsGoOfItsModel() {
    form.setLive(true);
    Runnable closer = form::close;
    order.observers.add(closer);
    form.set(AGE, 44);
    assertThat(order.observers).containsExactly(closer);
  }

  @Test
  void aLiveEditIsWrittenWhenWhatHeldItBackGoes() {
    form.setLive(true);
    Subscription rule =
        form.addRule(
            Rule.of(Condition.<Order>of(List.of(AGE), v -> v.get(AGE) < 40), Message.text("No")));
    form.set(AGE, 44);
    assertThat(order.age).isEqualTo(30);
    rule.close();
    assertThat(order.age).isEqualTo(44);
  }
}
