package dev.formbind;

import dev.formbind.annotation.Filter;
import dev.formbind.generated.Transfer;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A model with every kind of structure, whose setters can be made to throw. */
final class Order {
  enum Tier {
    BASIC,
    DARK_GOLD
  }

  record Point(int x, int y, String unbound) {
    Point {
      if (x == 13) {
        throw new IllegalArgumentException("13 is unlucky");
      }
    }
  }

  static final class Address {
    String city;
    String country = "default";
  }

  static final class Line {
    String product;
    int quantity = 1;
    String unbound;

    Line() {}

    Line(String product, int quantity) {
      this.product = product;
      this.quantity = quantity;
      this.unbound = "kept";
    }
  }

  String name = "Ada";
  String note;
  int age = 30;
  double rate = 2.71828;
  BigDecimal credit = BigDecimal.TEN;
  boolean invoice;
  String taxId;
  Tier tier = Tier.BASIC;
  Address address;
  Point point = new Point(1, 2, "kept");
  List<Line> lines = new ArrayList<>(List.of(new Line("Tea", 2), new Line("Jam", 3)));

  List<Point> stops = List.of(new Point(3, 4, "kept"), new Point(5, 6, "kept"));

  /** The names of the setters called, in order. */
  final List<String> writes = new ArrayList<>();

  /** Setters that throw once, after they have assigned. */
  final Set<String> vetoes = new HashSet<>();

  final List<Runnable> observers = new ArrayList<>();

  static final Field<Order, String> NAME =
      field(
              "name",
              TextType.string().withFilter(Filter.ALPHA),
              (Order o) -> o.name,
              (o, v) -> o.name = v)
          .required();
  static final Field<Order, String> NOTE =
      field("note", TextType.string(), o -> o.note, (o, v) -> o.note = v);
  static final Field<Order, Integer> AGE =
      field("age", IntType.of(int.class).withRange(18, 120), o -> o.age, (o, v) -> o.age = v);
  static final Field<Order, Double> RATE =
      field(
          "rate", DecimalType.of(double.class).withPrecision(2), o -> o.rate, (o, v) -> o.rate = v);
  static final Field<Order, BigDecimal> CREDIT =
      field("credit", DecimalType.of(BigDecimal.class), o -> o.credit, (o, v) -> o.credit = v);
  static final Field<Order, Boolean> INVOICE =
      field("invoice", BooleanType.of(boolean.class), o -> o.invoice, (o, v) -> o.invoice = v);
  static final Field<Order, String> TAX_ID =
      field(
              "taxId",
              TextType.string().withFilter(Filter.DIGITS),
              (Order o) -> o.taxId,
              (o, v) -> o.taxId = v)
          .required();
  static final Field<Order, Tier> TIER =
      field("tier", ChoiceType.of(Tier.class), o -> o.tier, (o, v) -> o.tier = v);

  static final Field<Address, String> CITY_OF_ADDRESS =
      Field.of(
              "city",
              TextType.string(),
              Property.<Address, String>of(a -> a.city, (a, v) -> a.city = v))
          .required();
  static final Field<Address, String> COUNTRY_OF_ADDRESS =
      Field.of("country", TextType.string(), Property.of(a -> a.country, (a, v) -> a.country = v));
  static final Schema<Address> ADDRESS_SCHEMA =
      Schema.<Address>builder()
          .access(making(Address::new))
          .add(CITY_OF_ADDRESS)
          .add(COUNTRY_OF_ADDRESS)
          .build();
  static final Nested<Order, Address> ADDRESS =
      Nested.of(
          "address", ADDRESS_SCHEMA, property("address", o -> o.address, (o, v) -> o.address = v));
  static final Field<Order, String> CITY = ADDRESS.field(CITY_OF_ADDRESS);
  static final Field<Order, String> COUNTRY = ADDRESS.field(COUNTRY_OF_ADDRESS);

  static final Transfer<Point> POINT_TRANSFER =
      new Transfer<>() {
        @Override
        protected Object read(Point model, int property) {
          return property == 0 ? model.x() : model.y();
        }

        @Override
        public Point rebuild(Point old, Object[] values) {
          return new Point(
              cast(values[0], 0), cast(values[1], 0), old == null ? null : old.unbound());
        }
      };
  static final Field<Point, Integer> X_OF_POINT =
      Field.of("x", IntType.of(int.class), POINT_TRANSFER.property(0, Property.Write.REBUILD));
  static final Field<Point, Integer> Y_OF_POINT =
      Field.of("y", IntType.of(int.class), POINT_TRANSFER.property(1, Property.Write.REBUILD));
  static final Schema<Point> POINT_SCHEMA =
      Schema.<Point>builder().access(POINT_TRANSFER).add(X_OF_POINT).add(Y_OF_POINT).build();
  static final Nested<Order, Point> POINT =
      Nested.of("point", POINT_SCHEMA, property("point", o -> o.point, (o, v) -> o.point = v));
  static final Field<Order, Integer> X = POINT.field(X_OF_POINT);
  static final Field<Order, Integer> Y = POINT.field(Y_OF_POINT);

  static final Field<Line, String> PRODUCT =
      Field.of(
              "product",
              TextType.string(),
              Property.<Line, String>of(l -> l.product, (l, v) -> l.product = v))
          .required();
  static final Field<Line, Integer> QUANTITY =
      Field.of(
          "quantity",
          IntType.of(int.class).withRange(1, 99),
          Property.of(
              line -> line.quantity,
              (line, quantity) -> {
                if (quantity == 13) {
                  throw new IllegalArgumentException("13 is unlucky");
                }
                line.quantity = quantity;
              }));
  static final Schema<Line> LINE_SCHEMA =
      Schema.<Line>builder().access(making(Line::new)).add(PRODUCT).add(QUANTITY).build();
  static final Field<Order, List<Line>> LINES =
      field("lines", RowsType.of(LINE_SCHEMA), o -> o.lines, (o, v) -> o.lines = v);

  /** Not in {@link #SCHEMA}. */
  static final Field<Order, List<Point>> STOPS =
      field("stops", RowsType.of(POINT_SCHEMA), o -> o.stops, (o, v) -> o.stops = v);

  static final Schema<Order> SCHEMA =
      Schema.<Order>builder()
          .access(
              new ModelAccess<>() {
                @Override
                public Subscription observe(Order model, Runnable changed) {
                  model.observers.add(changed);
                  return () -> model.observers.remove(changed);
                }
              })
          .add(NAME)
          .add(NOTE)
          .add(AGE)
          .add(RATE)
          .add(CREDIT)
          .add(INVOICE)
          .add(TAX_ID)
          .add(TIER)
          .add(ADDRESS)
          .add(POINT)
          .add(LINES)
          .enabledWhen(TAX_ID, Condition.isTrue(INVOICE))
          .build();

  Form<Order> form() {
    Form<Order> form = SCHEMA.form(Locale.US);
    form.load(this);
    return form;
  }

  void fire() {
    List.copyOf(observers).forEach(Runnable::run);
  }

  /** All state, bound or not, as text. */
  String state() {
    return Arrays.asList(
            name,
            note,
            age,
            rate,
            credit,
            invoice,
            taxId,
            tier,
            point,
            stops,
            address == null ? null : address.city + "/" + address.country,
            lines == null
                ? null
                : lines.stream().map(l -> l.product + "/" + l.quantity + "/" + l.unbound).toList())
        .toString();
  }

  static List<String> messages(Form<?> form) {
    return form.problems().stream().map(Problem::message).toList();
  }

  static <M> ModelAccess<M> making(Supplier<M> constructor) {
    return new ModelAccess<>() {
      @Override
      public M create() {
        return constructor.get();
      }
    };
  }

  private static <V> Field<Order, V> field(
      String name, FieldType<V> type, Function<Order, V> getter, BiConsumer<Order, V> setter) {
    return Field.of(name, type, property(name, getter, setter));
  }

  private static <V> Property<Order, V> property(
      String name, Function<Order, V> getter, BiConsumer<Order, V> setter) {
    return Property.of(
        getter,
        (order, value) -> {
          order.writes.add(name);
          setter.accept(order, value);
          if (order.vetoes.remove(name)) {
            throw new IllegalStateException("no " + value);
          }
          order.fire();
        });
  }
}
