package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY;
import static dev.formbind.Order.COUNTRY;
import static dev.formbind.Order.CREDIT;
import static dev.formbind.Order.INVOICE;
import static dev.formbind.Order.LINES;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.NOTE;
import static dev.formbind.Order.PRODUCT;
import static dev.formbind.Order.QUANTITY;
import static dev.formbind.Order.RATE;
import static dev.formbind.Order.STOPS;
import static dev.formbind.Order.TAX_ID;
import static dev.formbind.Order.X;
import static dev.formbind.Order.X_OF_POINT;
import static dev.formbind.Order.Y;
import static dev.formbind.Order.Y_OF_POINT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Order.Address;
import dev.formbind.Order.Line;
import dev.formbind.Order.Point;
import dev.formbind.message.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.ShrinkingMode;

/**
 * Random edits, loads, reverts, refreshes, changes of locale and commits with throwing setters,
 * under the design's promises.
 */
class StateMachineTest {
  private static final Map<Field<Order, ?>, List<String>> TEXTS = new LinkedHashMap<>();
  private static final List<String> SETTERS =
      List.of("name", "note", "age", "rate", "address", "point", "lines", "stops");
  private static final Schema<Order> SCHEMA =
      Order.SCHEMA.toBuilder()
          .add(STOPS)
          .addRule(
              Rule.of(
                      Condition.<Order>of(
                          List.of(NAME, AGE), v -> !v.get(NAME).equals("Cy") || v.get(AGE) != 45),
                      Message.text("is too high for Cy"))
                  .on(AGE))
          .addRule(
              Rule.of(
                      Condition.<Order>of(
                          List.of(LINES),
                          v -> v.get(LINES).stream().mapToInt(line -> line.quantity).sum() != 11),
                      Message.text("must not add up to 11"))
                  .on(LINES))
          .build();

  static {
    TEXTS.put(NAME, List.of("Ada", "Bo", "Cy", "", "R2"));
    TEXTS.put(NOTE, List.of("", "{0}", "<html>"));
    TEXTS.put(AGE, List.of("30", "44", "45", "17", "-"));
    TEXTS.put(RATE, List.of("2.72", "1.5", "3", "1.234"));
    TEXTS.put(CREDIT, List.of("", "10.0", "1,000"));
    TEXTS.put(INVOICE, List.of("true", "false", "false"));
    TEXTS.put(TAX_ID, List.of("", "12", "x"));
    TEXTS.put(CITY, List.of("", "Oslo", "Rome"));
    TEXTS.put(COUNTRY, List.of("", "NO"));
    TEXTS.put(X, List.of("1", "7", "13", ""));
    TEXTS.put(Y, List.of("2", "8"));
  }

  private Random random;
  private Order order;
  private Form<Order> form;
  private String loaded;

  /** Shows what revert must go back to. */
  private Form<Order> witness;

  @net.jqwik.api.Property(seed = "20261218", tries = 250, shrinking = ShrinkingMode.OFF)
  void thePromisesHoldThroughout(@ForAll long seed, @ForAll boolean live) {
    random = new Random(seed);
    form = SCHEMA.form(Locale.US);
    form.setLive(live);
    load();
    for (int step = 0; step < 60; step++) {
      switch (random.nextInt(21)) {
        case 0 -> load();
        case 1 -> revert();
        case 2, 3, 4 -> commit();
        case 5, 6, 7 -> editRows();
        case 8 -> form.field(pick(SCHEMA.fields())).leave();
        case 9, 10, 11 -> editStops();
        case 12 -> form.setLocale(pick(List.of(Locale.US, Locale.US, Locale.GERMANY)));
        case 13 -> changeModel(50 + step);
        default -> {
          Field<Order, ?> field = pick(List.copyOf(TEXTS.keySet()));
          form.setText(field, pick(TEXTS.get(field)));
        }
      }
      assertThat(form.isValid()).isEqualTo(form.problems().stream().noneMatch(Problem::isError));
      if (live) {
        assertThat(SCHEMA.validate(order, Locale.US))
            .extracting(Problem::code)
            .isSubsetOf("required");
      } else {
        assertThat(order.state()).as("the model between commits").isEqualTo(loaded);
      }
      if (live && form.isValid()) {
        assertModelHoldsWhatIsSeen();
      }
      if (!form.isDirty()) {
        assertThat(form.get(AGE)).isEqualTo(order.age);
        assertThat(form.rows(LINES).size()).isEqualTo(order.lines.size());
      }
    }
  }

  private void load() {
    order = new Order();
    if (random.nextBoolean()) {
      order.address = new Address();
      order.address.city = "Bern";
    }
    if (random.nextBoolean()) {
      order.point = null;
    }
    form.load(order);
    remember();
    assertThat(form.isDirty()).isFalse();
    assertThat(order.writes).isEmpty();
  }

  private void remember() {
    loaded = order.state();
    witness = opened();
  }

  private Form<Order> opened() {
    Form<Order> opened = SCHEMA.form(Locale.US);
    opened.load(order);
    return opened;
  }

  /** The application changes the model, which tells a live form itself. */
  private void changeModel(int age) {
    boolean kept = !form.isLive() && form.field(AGE).isDirty();
    String typed = form.text(AGE);
    order.age = age;
    if (form.isLive()) {
      order.fire();
    } else {
      form.refresh();
    }
    assertThat(form.text(AGE)).isEqualTo(kept ? typed : Integer.toString(age));
    loaded = loaded.replaceFirst(", \\d+,", ", " + age + ",");
    witness.set(AGE, age);
  }

  private void revert() {
    form.revert();
    assertThat(order.state()).isEqualTo(loaded);
    witness.setLocale(form.locale());
    assertThat(texts(form)).isEqualTo(texts(witness));
    assertThat(form.isDirty()).isFalse();
  }

  private void commit() {
    String before = order.state();
    List<String> seen = texts(form);
    List<String> untouched =
        TEXTS.keySet().stream()
            .filter(field -> !form.field(field).isDirty())
            .map(Field::name)
            .toList();
    if (random.nextInt(3) == 0) {
      order.vetoes.add(pick(SETTERS));
    }
    order.writes.clear();
    boolean committed = form.commit().isPresent();
    order.vetoes.clear();
    if (committed) {
      assertModelHoldsWhatIsSeen();
      assertThat(order.writes).noneMatch(untouched::contains);
      remember();
    } else {
      assertThat(order.state()).as("the model after a failed commit").isEqualTo(before);
      assertThat(texts(form)).isEqualTo(seen);
      assertThat(form.shownProblems()).isNotEmpty();
    }
  }

  private void assertModelHoldsWhatIsSeen() {
    Form<Order> stored = opened();
    for (Field<Order, ?> field : TEXTS.keySet()) {
      if (form.field(field).isEnabled()) {
        assertThat(normal(stored.get(field))).as(field.name()).isEqualTo(normal(form.get(field)));
      }
    }
    assertThat(rowTexts(stored)).isEqualTo(rowTexts(form));
  }

  private static Object normal(Object value) {
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros()
        : Objects.requireNonNullElse(value, "");
  }

  private void editRows() {
    Rows<Line> rows = form.rows(LINES);
    int size = rows.size();
    switch (size == 0 ? 0 : random.nextInt(6)) {
      case 0 ->
          rows.add(random.nextInt(size + 1)).setText(PRODUCT, pick(List.of("Oat", "Rye", "")));
      case 1 -> rows.remove(random.nextInt(size));
      case 2 -> rows.move(random.nextInt(size), random.nextInt(size));
      case 3 -> rows.row(random.nextInt(size)).setText(PRODUCT, pick(List.of("Tea", "Fig")));
      default ->
          rows.row(random.nextInt(size)).setText(QUANTITY, pick(List.of("2", "5", "6", "13", "0")));
    }
  }

  private void editStops() {
    Rows<Point> rows = form.rows(STOPS);
    int size = rows.size();
    switch (size == 0 ? 0 : random.nextInt(6)) {
      case 0 -> {
        Form<Point> row = rows.add(random.nextInt(size + 1));
        row.setText(X_OF_POINT, "1");
        row.setText(Y_OF_POINT, pick(List.of("2", "2", "")));
      }
      case 1 -> rows.remove(random.nextInt(size));
      case 2 -> rows.move(random.nextInt(size), random.nextInt(size));
      case 3 -> rows.row(random.nextInt(size)).setText(Y_OF_POINT, pick(List.of("4", "9")));
      default ->
          rows.row(random.nextInt(size))
              .setText(X_OF_POINT, pick(List.of("3", "5", "7", "13", "")));
    }
  }

  private static List<String> texts(Form<Order> form) {
    List<String> texts = rowTexts(form);
    TEXTS.keySet().forEach(field -> texts.add(form.text(field)));
    return texts;
  }

  private static List<String> rowTexts(Form<Order> form) {
    List<String> texts = new ArrayList<>();
    Rows<Line> rows = form.rows(LINES);
    for (int i = 0; i < rows.size(); i++) {
      texts.add(rows.row(i).text(PRODUCT) + "/" + rows.row(i).text(QUANTITY));
    }
    Rows<Point> stops = form.rows(STOPS);
    for (int i = 0; i < stops.size(); i++) {
      texts.add(stops.row(i).text(X_OF_POINT) + "/" + stops.row(i).text(Y_OF_POINT));
    }
    return texts;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
