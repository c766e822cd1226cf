package dev.formbind;

import static dev.formbind.Order.ADDRESS_SCHEMA;
import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY_OF_ADDRESS;
import static dev.formbind.Order.LINE_SCHEMA;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.NOTE;
import static dev.formbind.Order.PRODUCT;
import static dev.formbind.Order.QUANTITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Order.Address;
import dev.formbind.Order.Line;
import dev.formbind.type.ConvertedType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose getters copy or throw, and whose setters do more than store. */
class WilfulModelTest {
  private final Order order = new Order();

  @SafeVarargs
  private Form<Order> formOf(Member<Order>... members) {
    Schema.Builder<Order> builder = Schema.builder();
    for (Member<Order> member : members) {
      builder.add(member);
    }
    Form<Order> form = builder.build().form(Locale.US);
    form.load(order);
    return form;
  }

  private static Field<Order, String> name(BiConsumer<Order, String> setter) {
    return Field.of("name", TextType.string(), Property.of(o -> o.name, setter));
  }

  private static final Field<Order, String> CLEARS_NOTE =
      name(
          (o, v) -> {
            o.name = v;
            o.note = null;
          });

  private static Address copyOf(Address address) {
    Address copy = new Address();
    copy.city = address.city;
    return copy;
  }

  private static List<Line> copyOf(List<Line> lines) {
    return lines.stream().map(line -> new Line(line.product, line.quantity)).toList();
  }

  @Test
  void anEditThatALaterSetterWipesIsWrittenAgain() {
    Form<Order> form = formOf(NOTE, CLEARS_NOTE);
    form.setText(NOTE, "seen");
    form.setText(CLEARS_NOTE, "Bo");
    assertThat(form.commit()).isPresent();
    assertThat(order.note).isEqualTo("seen");
  }

  @Test
  void editsThatTheModelCannotHoldTogetherAreRefused() {
    Field<Order, String> clearsName =
        Field.of(
            "note",
            TextType.string(),
            Property.of(
                o -> o.note,
                (o, v) -> {
                  o.note = v;
                  o.name = v == null ? o.name : "";
                }));
    Form<Order> form = formOf(clearsName, CLEARS_NOTE);
    form.setText(clearsName, "seen");
    form.setText(CLEARS_NOTE, "Bo");
    assertThat(form.commit()).isEmpty();
    assertThat(Order.messages(form)).containsExactly("Note could not be saved.");
    assertThat(order.state()).isEqualTo(new Order().state());
  }

  private static final Nested<Order, Address> HOME =
      Nested.of("home", ADDRESS_SCHEMA, Property.of(o -> o.address, (o, v) -> o.address = v));

  static List<Consumer<Order>> waysToWipeAnAddress() {
    return List.of(o -> o.address.city = "", o -> o.address = new Address(), o -> o.address = null);
  }

  @ParameterizedTest
  @MethodSource("waysToWipeAnAddress")
  void aNestedEditThatTheParentsSetterWipesIsWrittenAgain(Consumer<Order> wipe) {
    order.address = new Address();
    Field<Order, String> name =
        name(
            (o, v) -> {
              o.name = v;
              wipe.accept(o);
            });
    Form<Order> form = formOf(name, HOME);
    form.setText(HOME.field(CITY_OF_ADDRESS), "Bergen");
    form.setText(name, "Bo");
    assertThat(form.commit()).isPresent();
    assertThat(List.of(order.name, order.address.city)).containsExactly("Bo", "Bergen");
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aNestedEditThatCannotBeWrittenAgainIsRefused() {
    Address address = new Address();
    order.address = address;
    String city = address.city;
    Field<Order, String> name =
        name(
            (o, v) -> {
              o.name = v;
              o.address = v.equals("Bo") ? null : address;
            });
    Nested<Order, Address> home =
        Nested.of("home", ADDRESS_SCHEMA, Property.of(o -> o.address, (o, ignored) -> {}));
    Form<Order> form = formOf(name, home);
    form.setText(home.field(CITY_OF_ADDRESS), "Bergen");
    form.setText(name, "Bo");
    assertThat(form.commit()).isEmpty();
    assertThat(Order.messages(form)).containsExactly("City could not be saved.");
    assertThat(Arrays.asList(order.name, order.address.city)).containsExactly("Ada", city);
  }

  @Test
  void anEditedRowThatTheParentsSetterDropsIsWrittenAgain() {
    order.lines.add(0, new Line("Tea", 1));
    Field<Order, String> name =
        name(
            (o, v) -> {
              o.name = v;
              o.lines = new ArrayList<>();
            });
    Form<Order> form = formOf(name, Order.LINES);
    form.rows(Order.LINES).row(0).set(QUANTITY, 7);
    form.setText(name, "Bo");
    assertThat(form.commit()).isPresent();
    assertThat(order.lines).first().extracting(line -> line.quantity).isEqualTo(7);
  }

  @Test
  void anUntouchedFieldThatASetterChangesIsShown() {
    order.note = "old";
    Form<Order> form = formOf(NOTE, CLEARS_NOTE);
    form.setText(CLEARS_NOTE, "Bo");
    assertThat(form.commit()).isPresent();
    assertThat(form.text(NOTE)).isEmpty();
    assertThat(form.isDirty()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLiveRevertRestoresWhatASetterChangedOnTheSide(boolean typedBack) {
    order.note = "old";
    Form<Order> form = formOf(NOTE, CLEARS_NOTE);
    form.setLive(true);
    form.setText(CLEARS_NOTE, "Bo");
    assertThat(form.text(NOTE)).isEmpty();
    if (typedBack) {
      form.setText(NOTE, "old");
    }
    form.revert();
    assertThat(Arrays.asList(order.name, order.note)).containsExactly("Ada", "old");
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aNestedModelThatIsHandedOutAsACopyIsSetAgain() {
    order.address = new Address();
    Nested<Order, Address> address =
        Nested.of(
            "address",
            ADDRESS_SCHEMA,
            Property.of(o -> copyOf(o.address), (o, v) -> o.address = v));
    Form<Order> form = formOf(address);
    form.setText(address.field(CITY_OF_ADDRESS), "Oslo");
    assertThat(form.commit()).isPresent();
    assertThat(order.address.city).isEqualTo("Oslo");
  }

  @Test
  void aCopyWithNoSetterIsRefusedRatherThanLost() {
    order.address = new Address();
    Property<Order, Address> getter =
        new Property<>() {
          @Override
          public Address get(Order model) {
            return copyOf(model.address);
          }

          @Override
          public void set(Order model, Address value) {
            throw new AssertionError();
          }

          @Override
          public Write write() {
            return Write.NEVER;
          }
        };
    Nested<Order, Address> address = Nested.of("address", ADDRESS_SCHEMA, getter);
    Form<Order> form = formOf(address);
    form.setText(address.field(CITY_OF_ADDRESS), "Oslo");
    assertThat(form.commit()).isEmpty();
    assertThat(form.problems()).extracting(Problem::code).containsExactly("not-stored-because");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowsThatAreHandedOutAsCopiesAreSetAgain(boolean live) {
    Field<Order, List<Line>> lines =
        Field.of(
            "lines",
            RowsType.of(LINE_SCHEMA),
            Property.of(o -> copyOf(o.lines), (o, v) -> o.lines = v));
    Form<Order> form = formOf(lines);
    form.setLive(live);
    Form<Line> row = form.rows(lines).row(0);
    row.set(QUANTITY, 8);
    row.set(QUANTITY, 9);
    assertThat(form.commit()).isPresent();
    assertThat(order.lines.get(0).quantity).isEqualTo(9);
    assertThat(form.rows(lines).row(0)).isSameAs(row);
  }

  @Test
  void aLiveRevertRestoresAListThatItsSetterSorts() {
    Field<Order, List<Line>> lines =
        Field.of(
            "lines",
            RowsType.of(LINE_SCHEMA),
            Property.of(
                o -> o.lines,
                (o, v) ->
                    o.lines = v.stream().sorted(Comparator.comparing(l -> l.quantity)).toList()));
    Form<Order> form = formOf(lines);
    form.setLive(true);
    form.rows(lines).add(2, new Line("Oat", 1));
    assertThat(form.rows(lines).row(0).text(PRODUCT)).isEqualTo("Oat");
    form.revert();
    assertThat(order.state()).isEqualTo(new Order().state());
  }

  @Test
  void aRowsGetterThatThrowsLeavesTheFormAsItWas() {
    Field<Line, String> product =
        Field.of(
            "product",
            TextType.string(),
            Property.of(l -> l.product.strip(), (l, v) -> l.product = v));
    Field<Order, List<Line>> lines =
        Field.of(
            "lines",
            RowsType.of(Schema.<Line>builder().add(product).build()),
            Property.of(o -> o.lines, (o, v) -> o.lines = v));
    Form<Order> form = formOf(NAME, lines);
    Order broken = new Order();
    broken.name = "Bo";
    broken.lines.add(new Line());
    assertThatThrownBy(() -> form.load(broken)).isInstanceOf(NullPointerException.class);
    assertThat(form.model()).containsSame(order);
    assertThat(form.text(NAME)).isEqualTo("Ada");
  }

  @Test
  void aGetterThatThrowsOnceAllIsWrittenDoesNotLoseTheCommit() {
    Field<Order, Integer> share =
        Field.of(
                "share",
                IntType.of(int.class),
                Property.<Order, Integer>of(o -> 100 / (o.age - 40), (o, v) -> {}))
            .readOnly();
    Form<Order> form = formOf(share, AGE);
    form.set(AGE, 40);
    assertThat(form.commit()).isPresent();
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aMutableConvertedValueIsNotSharedWithTheModel() {
    Converter<byte[]> hex =
        new Converter<>() {
          @Override
          public String format(byte[] value, Locale locale) {
            return java.util.HexFormat.of().formatHex(value);
          }

          @Override
          public Reading<byte[]> parse(String text, Locale locale) {
            return Reading.of(java.util.HexFormat.of().parseHex(text));
          }
        };
    byte[] stored = {1};
    FieldState<byte[]> field = Maps.state(ConvertedType.of(byte[].class, hex), stored);
    byte[] edited = field.get();
    edited[0] = 2;
    field.set(edited);
    assertThat(stored).containsExactly(1);
    assertThat(field.isDirty()).isTrue();
  }
}
