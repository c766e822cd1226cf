package dev.formbind;

import static dev.formbind.Order.ADDRESS;
import static dev.formbind.Order.ADDRESS_SCHEMA;
import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY;
import static dev.formbind.Order.COUNTRY;
import static dev.formbind.Order.LINES;
import static dev.formbind.Order.LINE_SCHEMA;
import static dev.formbind.Order.POINT_SCHEMA;
import static dev.formbind.Order.PRODUCT;
import static dev.formbind.Order.QUANTITY;
import static dev.formbind.Order.X;
import static dev.formbind.Order.X_OF_POINT;
import static dev.formbind.Order.Y_OF_POINT;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Order.Address;
import dev.formbind.Order.Line;
import dev.formbind.Order.Point;
import dev.formbind.generated.Transfer;
import dev.formbind.message.Message;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class StructureTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();
  private final Rows<Line> rows = form.rows(LINES);

  @Test
  void aNullParentIsShownEmptyAndStaysNull() {
    assertThat(form.text(CITY)).isEmpty();
    form.setText(COUNTRY, "x");
    assertThat(messages(form)).containsExactly("City is required.");
    form.setText(COUNTRY, "");
    assertThat(form.commit()).isPresent();
    assertThat(order.address).isNull();
  }

  @Test
  void aParentMadeAtCommitHoldsWhatWasSeenAndNoHiddenDefault() {
    form.setText(CITY, "Oslo");
    assertThat(form.commit()).isPresent();
    assertThat(order.address.city).isEqualTo("Oslo");
    assertThat(order.address.country).isEmpty();
    form.setText(CITY, "");
    assertThat(form.isValid()).isFalse();
  }

  @Test
  void aRequiredNullParentIsOneProblem() {
    Form<Order> strict = Schema.<Order>builder().add(ADDRESS.required()).build().form(Locale.US);
    strict.load(order);
    assertThat(messages(strict)).containsExactly("Address is required.");
  }

  @Test
  void twoModelsOfOneKindAreToldApart() {
    order.address = new Address();
    Nested<Order, Address> billing =
        Nested.of("billing", ADDRESS_SCHEMA, Property.of(o -> o.address, (o, v) -> {}));
    assertThat(Schema.<Order>builder().add(ADDRESS).add(billing).build().validate(order, Locale.US))
        .extracting(Problem::message)
        .containsExactly("City (Address) is required.", "City (Billing) is required.");
  }

  @Test
  void aRecordInABeanIsRebuiltWithItsUnboundState() {
    form.set(X, 5);
    assertThat(form.commit()).isPresent();
    assertThat(order.point).isEqualTo(new Point(5, 2, "kept"));
  }

  @Test
  void aRefusingConstructorUndoesTheCommit() {
    String before = order.state();
    form.setText(CITY, "Oslo");
    form.set(X, 13);
    assertThat(form.commit()).isEmpty();
    assertThat(order.state()).isEqualTo(before);
    assertThat(messages(form)).containsExactly("X could not be saved: 13 is unlucky");
  }

  @Test
  void aFormThatWasNeverLoadedMakesItsModel() {
    Form<Point> blank = POINT_SCHEMA.form(Locale.US);
    assertThat(blank.commit()).isEmpty();
    blank.set(X_OF_POINT, 1);
    blank.set(Y_OF_POINT, 0);
    assertThat(blank.commit()).contains(new Point(1, 0, null));
  }

  @Test
  void editingARowKeepsTheListAndTheRowsIdentity() {
    List<Line> list = order.lines;
    Form<Line> row = rows.row(1);
    row.set(QUANTITY, 7);
    assertThat(form.isDirty()).isTrue();
    assertThat(list.get(1).quantity).isEqualTo(3);
    assertThat(form.get(LINES).get(1).quantity).isEqualTo(7);
    assertThat(form.commit()).isPresent();
    assertThat(order.lines).isSameAs(list);
    assertThat(list.get(1).quantity).isEqualTo(7);
    assertThat(rows.row(1)).isSameAs(row);
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void rowsAreAddedRemovedAndMoved() {
    rows.add(2).setText(PRODUCT, "Oat");
    rows.move(2, 0);
    rows.remove(1);
    assertThat(order.lines).hasSize(2);
    assertThat(form.commit()).isPresent();
    assertThat(order.state()).contains("[Oat/1/null, Jam/3/kept]");
  }

  @Test
  void movingARowBackIsClean() {
    rows.move(0, 1);
    assertThat(form.isDirty()).isTrue();
    rows.move(1, 0);
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aRowsProblemNamesItsPlaceAndLeavesWithTheRow() {
    rows.row(1).setText(QUANTITY, "0");
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems()).extracting(Problem::path).containsExactly("lines[1].quantity");
    assertThat(form.field(LINES).shownProblem().message())
        .isEqualTo("Lines, row 2: Quantity must be between 1 and 99.");
    rows.remove(1);
    assertThat(form.isValid()).isTrue();
    form.revert();
    assertThat(rows.row(1).text(QUANTITY)).isEqualTo("3");
  }

  @Test
  void aRowsSetterUndoesTheOtherRows() {
    String before = order.state();
    rows.row(0).set(QUANTITY, 9);
    rows.row(1).set(QUANTITY, 13);
    assertThat(form.commit()).isEmpty();
    assertThat(order.state()).isEqualTo(before);
    assertThat(messages(form))
        .containsExactly("Lines, row 2: Quantity could not be saved: 13 is unlucky");
  }

  @Test
  void aRuleSeesTheRowsAsEdited() {
    form.addRule(
        Rule.of(
                Condition.<Order>of(
                    List.of(LINES),
                    v -> v.get(LINES).stream().mapToInt(line -> line.quantity).sum() <= 10),
                Message.text("are too many"))
            .on(LINES));
    rows.row(0).set(QUANTITY, 9);
    assertThat(messages(form)).containsExactly("Lines are too many.");
    assertThat(order.lines.get(0).quantity).isEqualTo(2);
  }

  @Test
  void aListWithOnlyAGetterIsChangedInPlace() {
    Transfer<Order> transfer =
        new Transfer<>() {
          @Override
          protected Object read(Order model, int property) {
            return model.lines;
          }
        };
    Field<Order, List<Line>> lines =
        Field.of("lines", RowsType.of(LINE_SCHEMA), transfer.property(0, Property.Write.IN_PLACE));
    Form<Order> inPlace = Schema.<Order>builder().add(lines).add(AGE).build().form();
    List<Line> list = order.lines;
    inPlace.load(order);
    inPlace.rows(lines).remove(0);
    inPlace.set(AGE, 44);
    order.vetoes.add("age");
    assertThat(inPlace.commit()).isEmpty();
    assertThat(list).hasSize(2);
    assertThat(inPlace.commit()).isPresent();
    assertThat(list).hasSize(1).isSameAs(order.lines);
  }

  @Test
  void aNullListStaysNull() {
    order.lines = null;
    form.load(order);
    rows.add(0);
    rows.remove(0);
    assertThat(form.commit()).isPresent();
    assertThat(order.lines).isNull();
  }

  @Test
  void aRowIsCommittedOnlyWithItsForm() {
    assertThatThrownBy(() -> rows.row(0).commit()).hasMessageContaining("is a row");
  }
}
