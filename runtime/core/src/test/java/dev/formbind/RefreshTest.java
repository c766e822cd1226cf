package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY;
import static dev.formbind.Order.LINES;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Order.Address;
import dev.formbind.Order.Line;
import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A model that changes while its form is open. */
@Timeout(60)
class RefreshTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();

  @Test
  void aChangedValueIsJudgedAndLosesItsOldProblem() {
    form.field(NAME).setProblem(Message.text("is taken"));
    order.name = "Bo";
    order.age = 5;
    form.refresh();
    assertThat(messages(form)).containsExactly("Age must be between 18 and 120.");
  }

  @Test
  void aProblemStaysWhereTheValueDoes() {
    form.field(LINES).setProblem(Message.text("are too few"));
    form.setText(NAME, "Eve");
    form.field(NAME).setProblem(Message.text("is taken"));
    order.name = "Bo";
    form.refresh();
    assertThat(form.text(NAME)).isEqualTo("Eve");
    assertThat(messages(form)).containsExactly("Name is taken.", "Lines are too few.");
  }

  @Test
  void aNestedModelThatAppearsIsJudgedAndOneThatGoesIsNot() {
    order.address = new Address();
    order.address.country = null;
    form.refresh();
    assertThat(messages(form)).containsExactly("City is required.");
    order.address = null;
    form.refresh();
    assertThat(messages(form)).isEmpty();
    assertThat(form.text(CITY)).isEmpty();
  }

  @Test
  void rowsThatTheUserMovedStayMovedUntilRevert() {
    List<Line> loaded = List.copyOf(order.lines);
    form.rows(LINES).move(0, 1);
    form.refresh();
    assertThat(form.isDirty()).isTrue();
    form.revert();
    assertThat(form.get(LINES)).isEqualTo(loaded);
  }

  @Test
  void inLiveModeTheModelsValueReplacesAnEditThatWasHeldBack() {
    form.setLive(true);
    form.setText(AGE, "4");
    order.age = 50;
    order.fire();
    assertThat(form.text(AGE)).isEqualTo("50");
    assertThat(form.isValid()).isTrue();
  }

  @Test
  void everyChangeFromAnotherThreadArrives() {
    FakeToolkit ui = new FakeToolkit();
    form.confineTo(ui);
    form.setLive(true);
    List<String> shown = new ArrayList<>();
    for (int age : List.of(50, 60)) {
      order.age = age;
      CompletableFuture.runAsync(order::fire).join();
      ui.runNext();
      shown.add(form.text(AGE));
    }
    assertThat(shown).containsExactly("50", "60");
  }

  @Test
  void aNestedModelIsWatchedHoweverItArrives() {
    List<Order> watched = new ArrayList<>();
    Schema<Order> inner =
        Schema.<Order>builder()
            .add(AGE)
            .access(
                new ModelAccess<>() {
                  @Override
                  public Order create() {
                    return new Order();
                  }

                  @Override
                  public Subscription observe(Order model, Runnable changed) {
                    watched.add(model);
                    return () -> watched.remove(model);
                  }
                })
            .build();
    Nested<Order[], Order> held =
        Nested.of("held", inner, Property.of(box -> box[0], (box, value) -> box[0] = value));
    Order[] box = {null};
    Form<Order[]> outer = Schema.<Order[]>builder().add(held).build().form();
    outer.load(box);
    outer.setLive(true);
    outer.set(held.field(AGE), 40);
    assertThat(watched).containsExactly(box[0]);
    box[0] = new Order();
    outer.refresh();
    assertThat(watched).containsExactly(box[0]);
  }
}
