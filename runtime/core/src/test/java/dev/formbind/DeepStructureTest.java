package dev.formbind;

import static dev.formbind.Order.PRODUCT;
import static dev.formbind.Order.QUANTITY;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Order.Line;
import dev.formbind.generated.Transfer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Lists in rows, in nested models and in records, and nulls several models deep. */
class DeepStructureTest {
  record Basket(String owner, List<Line> lines) {}

  private static final Transfer<Basket> BASKETS =
      new Transfer<>() {
        @Override
        protected Object read(Basket model, int property) {
          return model.lines();
        }

        @Override
        public Basket rebuild(Basket old, Object[] values) {
          return new Basket(old == null ? null : old.owner(), cast(values[0]));
        }
      };
  private static final Field<Basket, List<Line>> CONTENTS =
      Field.of(
          "contents", RowsType.of(Order.LINE_SCHEMA), BASKETS.property(0, Property.Write.REBUILD));
  private static final Schema<Basket> BASKET =
      Schema.<Basket>builder().access(BASKETS).add(CONTENTS).build();

  private static final Field<Map<String, Object>, String> NOTE = Maps.text("note");
  private static final Field<Map<String, Object>, List<Line>> LINES =
      Maps.field("lines", RowsType.of(Order.LINE_SCHEMA));
  private static final Field<Map<String, Object>, List<Map<String, Object>>> ORDERS =
      Maps.field("orders", RowsType.of(Maps.schema(NOTE, LINES)));

  private static final Field<Map<String, Object>, String> CITY = Maps.text("city").required();
  private static final Nested<Map<String, Object>, Map<String, Object>> ADDRESS =
      nested("address", CITY);
  private static final Nested<Map<String, Object>, Map<String, Object>> BUYER =
      nested("buyer", NOTE, ADDRESS, LINES);
  private static final Field<Map<String, Object>, String> BUYERS_CITY =
      BUYER.field(ADDRESS.field(CITY));

  private final Line tea = new Line("Tea", 2);
  private final Line jam = new Line("Jam", 3);

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  private static Nested<Map<String, Object>, Map<String, Object>> nested(
      String name, Member<Map<String, Object>>... members) {
    return Nested.of(name, Maps.schema(members), Maps.entry(name));
  }

  private static Map<String, Object> holding(String name, Object value) {
    return new HashMap<>(Map.of(name, value));
  }

  private static Form<Map<String, Object>> formOf(
      Member<Map<String, Object>> member, Map<String, Object> model) {
    Form<Map<String, Object>> form = Maps.schema(Maps.text("title"), member).form(Locale.US);
    form.load(model);
    return form;
  }

  private Form<Map<String, Object>> twoOrders() {
    return formOf(
        ORDERS,
        holding("orders", List.of(holding("lines", List.of(tea)), holding("lines", List.of(jam)))));
  }

  private static Form<Line> lineOf(Form<Map<String, Object>> form, int order) {
    return form.rows(ORDERS).row(order).rows(LINES).row(0);
  }

  @Test
  void anEditInARowsListReachesItsOwnObjectAtCommit() {
    Form<Map<String, Object>> form = twoOrders();
    lineOf(form, 1).set(QUANTITY, 9);
    assertThat(form.isDirty()).isTrue();
    assertThat(jam.quantity).isEqualTo(3);
    assertThat(form.commit()).isPresent();
    assertThat(jam.quantity).isEqualTo(9);
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aProblemInARowsListNamesBothRowsAndRevertClearsIt() {
    Form<Map<String, Object>> form = twoOrders();
    lineOf(form, 1).setText(PRODUCT, "");
    assertThat(form.commit()).isEmpty();
    assertThat(form.shownProblems())
        .extracting(Problem::path)
        .containsExactly("orders[1].lines[0].product");
    assertThat(messages(form)).containsExactly("Orders, row 2: Lines, row 1: Product is required.");
    form.revert();
    assertThat(form.isValid()).isTrue();
    assertThat(form.isDirty()).isFalse();
    assertThat(lineOf(form, 1).text(PRODUCT)).isEqualTo("Jam");
  }

  @Test
  void aRefusalInARowsListUndoesTheOtherListsAndBlocksUntilItIsMended() {
    Form<Map<String, Object>> form = twoOrders();
    lineOf(form, 0).set(QUANTITY, 9);
    lineOf(form, 1).set(QUANTITY, 13);
    assertThat(form.commit()).isEmpty();
    assertThat(tea.quantity).isEqualTo(2);
    assertThat(form.isValid()).isFalse();
    lineOf(form, 1).set(QUANTITY, 14);
    assertThat(form.commit()).isPresent();
    assertThat(List.of(tea.quantity, jam.quantity)).containsExactly(9, 14);
  }

  @Test
  void aLiveEditInARowsListIsWrittenAndTakenBack() {
    Form<Map<String, Object>> form = twoOrders();
    form.setLive(true);
    lineOf(form, 1).set(QUANTITY, 9);
    assertThat(jam.quantity).isEqualTo(9);
    form.revert();
    assertThat(jam.quantity).isEqualTo(3);
  }

  @Test
  void aNewRowIsStoredWithTheRowsOfItsOwnList() {
    Form<Map<String, Object>> form = formOf(ORDERS, new HashMap<>());
    form.rows(ORDERS).add(0).rows(LINES).add(0, tea);
    assertThat(form.commit()).contains(Map.of("orders", List.of(Map.of("lines", List.of(tea)))));
  }

  @Test
  void aRecordIsRebuiltWhenItsListChangesButNotForAnEditInsideAMutableRow() {
    Basket basket = new Basket("Ada", List.of(tea));
    Form<Basket> form = BASKET.form(Locale.US);
    form.load(basket);
    form.rows(CONTENTS).row(0).set(QUANTITY, 9);
    assertThat(form.commit()).containsSame(basket);
    assertThat(tea.quantity).isEqualTo(9);
    form.rows(CONTENTS).add(0, jam);
    assertThat(form.commit()).contains(new Basket("Ada", List.of(jam, tea)));
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aListOfRecordsThatHoldListsIsRebuiltFromTheInside() {
    Field<Map<String, Object>, List<Basket>> baskets = Maps.field("baskets", RowsType.of(BASKET));
    Basket untouched = new Basket("Bob", List.of(jam));
    Form<Map<String, Object>> form =
        formOf(baskets, holding("baskets", List.of(new Basket("Ada", List.of(tea)), untouched)));
    form.rows(baskets).row(0).rows(CONTENTS).remove(0);
    form.rows(baskets).add(2).rows(CONTENTS).add(0, tea);
    assertThat(form.commit())
        .contains(
            Map.of(
                "baskets",
                List.of(new Basket("Ada", List.of()), untouched, new Basket(null, List.of(tea)))));
  }

  @Test
  void aRowMakesTheNullModelThatHoldsItsList() {
    Form<Map<String, Object>> form = formOf(BUYER, new HashMap<>());
    form.rows(BUYER.field(LINES)).add(0).setText(QUANTITY, "4");
    assertThat(form.problems()).extracting(Problem::path).containsExactly("buyer.lines[0].product");
    form.set(BUYER.field(LINES), List.of(tea));
    assertThat(form.commit()).contains(Map.of("buyer", Map.of("lines", List.of(tea))));
  }

  @Test
  void nullsThatAreLeftEmptyStayNullAtEveryDepth() {
    Form<Map<String, Object>> form = formOf(BUYER, new HashMap<>());
    form.setText(BUYERS_CITY, "Oslo");
    form.setText(BUYERS_CITY, "");
    assertThat(form.commit()).contains(Map.of());
    form.setText(BUYER.field(NOTE), "new");
    assertThat(form.commit()).contains(Map.of("buyer", Map.of("note", "new", "lines", List.of())));
  }

  @Test
  void aValueMakesEveryNullModelAboveIt() {
    Form<Map<String, Object>> form = formOf(BUYER, new HashMap<>());
    form.setText(BUYERS_CITY, "Oslo");
    assertThat(form.commit())
        .contains(Map.of("buyer", Map.of("address", Map.of("city", "Oslo"), "lines", List.of())));
  }

  @Test
  void aLiveRevertUnmakesThemAgain() {
    Map<String, Object> model = new HashMap<>();
    Form<Map<String, Object>> form = formOf(BUYER, model);
    form.setLive(true);
    form.setText(BUYERS_CITY, "Oslo");
    assertThat(model)
        .containsEntry("buyer", Map.of("address", Map.of("city", "Oslo"), "lines", List.of()));
    form.revert();
    assertThat(model.get("buyer")).isNull();
  }

  @Test
  void aRequiredModelIsAskedForOnlyOnceItsParentIsBegun() {
    Nested<Map<String, Object>, Map<String, Object>> buyer =
        nested("buyer", NOTE, ADDRESS.required());
    Form<Map<String, Object>> form = formOf(buyer, new HashMap<>());
    assertThat(form.problems()).isEmpty();
    form.setText(buyer.field(NOTE), "new");
    assertThat(messages(form)).containsExactly("Address is required.");
  }

  @Test
  void aNullModelWithNoSetterIsRefusedRatherThanLost() {
    Transfer<Order> getter =
        new Transfer<>() {
          @Override
          protected Object read(Order model, int property) {
            return model.address;
          }
        };
    Nested<Order, Order.Address> address =
        Nested.of("address", Order.ADDRESS_SCHEMA, getter.property(0, Property.Write.NEVER));
    Form<Order> form = Schema.<Order>builder().add(address).build().form(Locale.US);
    form.load(new Order());
    form.setText(address.field(Order.CITY_OF_ADDRESS), "Oslo");
    assertThat(form.commit()).isEmpty();
    assertThat(messages(form))
        .singleElement()
        .asString()
        .contains("address is null and has no setter");
  }

  @Test
  void aLiveFormFollowsANestedModel() {
    Order order = new Order();
    Nested<Map<String, Object>, Order> inner =
        Nested.of("order", Order.SCHEMA, Maps.entry("order"));
    Form<Map<String, Object>> form = formOf(inner, holding("order", order));
    form.setLive(true);
    order.age = 44;
    order.fire();
    assertThat(form.get(inner.field(Order.AGE))).isEqualTo(44);
  }

  @Test
  void aModelThatAppearsDeepDownIsJudgedAfterARefresh() {
    Map<String, Object> buyer = new HashMap<>();
    Form<Map<String, Object>> form = formOf(BUYER, holding("buyer", buyer));
    buyer.put("address", new HashMap<>());
    form.refresh();
    assertThat(form.problems()).extracting(Problem::path).containsExactly("buyer.address.city");
    buyer.remove("address");
    form.refresh();
    assertThat(form.isValid()).isTrue();
  }
}
