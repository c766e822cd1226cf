package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY;
import static dev.formbind.Order.LINES;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.QUANTITY;
import static dev.formbind.Order.X;
import static dev.formbind.Order.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Order.Point;
import dev.formbind.message.Message;
import dev.formbind.type.TextType;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LiveModeTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();

  @BeforeEach
  void goLive() {
    form.setLive(true);
  }

  @Test
  void eachValidEditIsWrittenOnceWhileOtherFieldsAreInvalid() {
    form.setText(NAME, "");
    form.setText(AGE, "4");
    form.setText(AGE, "44");
    assertThat(order.writes).containsExactly("age");
    assertThat(order.age).isEqualTo(44);
    assertThat(form.isDirty()).isTrue();
  }

  @Test
  void aModelsChangeReachesTheFormAndIsNotWrittenBack() {
    form.setText(NAME, "B4");
    order.age = 50;
    order.lines.get(0).quantity = 8;
    order.fire();
    assertThat(form.text(AGE)).isEqualTo("50");
    assertThat(form.rows(LINES).row(0).text(QUANTITY)).isEqualTo("8");
    assertThat(form.text(NAME)).isEqualTo("B4");
    assertThat(order.writes).isEmpty();
  }

  @Test
  void aChangeOnAnotherThreadArrivesOnTheFormsOwn() {
    FakeToolkit ui = new FakeToolkit();
    form.confineTo(ui);
    order.age = 50;
    CompletableFuture.runAsync(order::fire).join();
    assertThat(form.text(AGE)).isEqualTo("30");
    ui.runNext();
    assertThat(form.text(AGE)).isEqualTo("50");
  }

  @Test
  void aSetterThatTrimsDoesNotDisturbTyping() {
    Field<Order, String> trimmed =
        Field.of("note", TextType.string(), Property.of(o -> o.note, (o, v) -> o.note = v.strip()));
    Form<Order> live = Schema.<Order>builder().add(trimmed).add(AGE).build().form();
    live.load(order);
    live.setLive(true);
    live.setText(trimmed, "a ");
    assertThat(live.text(trimmed)).isEqualTo("a ");
    live.field(trimmed).leave();
    assertThat(live.text(trimmed)).isEqualTo("a");
  }

  @Test
  void theInputsOfABrokenRuleWaitForEachOther() {
    form.addRule(
        Rule.of(
                Condition.<Order>of(List.of(X, Y), v -> v.get(X) <= v.get(Y)),
                Message.text("is low"))
            .on(Y));
    form.set(X, 5);
    assertThat(order.point.x()).isEqualTo(1);
    form.set(Y, 6);
    assertThat(order.point).isEqualTo(new Point(5, 6, "kept"));
  }

  @Test
  void anInputOfARuleWaitsForAnotherThatCannotBeWritten() {
    form.addRule(
        Rule.of(
                Condition.<Order>of(List.of(X, Y), v -> v.get(X) <= v.get(Y)),
                Message.text("is low"))
            .on(Y));
    form.setText(Y, "");
    form.set(X, 5);
    assertThat(order.point).isEqualTo(new Point(1, 2, "kept"));
    form.set(Y, 6);
    assertThat(order.point).isEqualTo(new Point(5, 6, "kept"));
  }

  @Test
  void revertPutsTheModelBack() {
    order.name = "";
    form.load(order);
    String before = order.state();
    form.setText(NAME, "Bo");
    form.setText(CITY, "Oslo");
    form.rows(LINES).row(0).set(QUANTITY, 9);
    form.rows(LINES).remove(0);
    assertThat(order.address.city).isEqualTo("Oslo");
    assertThat(order.lines).hasSize(1);
    form.revert();
    assertThat(order.state()).isEqualTo(before);
  }

  @Test
  void aClosedFormIsCollectedWhileItsModelLivesOn() {
    Order model = new Order();
    WeakReference<Form<Order>> gone = new WeakReference<>(model.form());
    for (Form<Order> live = gone.get(); live != null && !live.isClosed(); live = null) {
      live.setLive(true);
      assertThat(model.observers).hasSize(1);
      live.close();
    }
    while (gone.get() != null) {
      System.gc();
    }
    assertThat(model.observers).isEmpty();
  }

  @Test
  void outsideLiveModeRefreshKeepsEdits() {
    form.setLive(false);
    form.setText(AGE, "44");
    order.age = 50;
    order.name = "Bo";
    form.refresh();
    assertThat(List.of(form.text(AGE), form.text(NAME))).containsExactly("44", "Bo");
    assertThat(order.observers).isEmpty();
  }
}
