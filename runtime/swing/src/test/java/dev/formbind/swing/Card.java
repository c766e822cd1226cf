package dev.formbind.swing;

import static dev.formbind.annotation.Filter.ALPHA;

import dev.formbind.Field;
import dev.formbind.FieldType;
import dev.formbind.Form;
import dev.formbind.ModelAccess;
import dev.formbind.Property;
import dev.formbind.RowsType;
import dev.formbind.Schema;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import dev.formbind.type.DateType;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.PathType;
import dev.formbind.type.TextType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A model that holds anything, and fields of every kind for it. */
final class Card {
  enum Tier {
    BASIC,
    SILVER,
    GOLD_PLUS
  }

  static final String MARKUP = "<html><b>bold</b>";

  static final Field<Card, String> NAME =
      field("name", TextType.string().withFilter(ALPHA)).required();
  static final Field<Card, String> NOTE = field("note", TextType.string());
  static final Field<Card, Integer> AGE =
      field("age", IntType.of(int.class).withRange(18, 120).withUnit("years"));
  static final Field<Card, BigDecimal> CREDIT =
      field(
          "credit",
          DecimalType.of(BigDecimal.class).withMin("0").withPrecision(2).withGrouping(true));
  static final Field<Card, LocalDate> SINCE = field("since", DateType.of(LocalDate.class));
  static final Field<Card, Tier> TIER = field("tier", ChoiceType.of(Tier.class));
  static final Field<Card, Set<Tier>> TIERS =
      field("tiers", ChoicesType.setOf(ChoiceType.of(Tier.class)));
  static final Field<Card, Boolean> ACTIVE = field("active", BooleanType.of(boolean.class));
  static final Field<Card, Path> FILE = field("file", PathType.of(Path.class));
  static final Field<Card, List<Card>> LINES = lines(NAME, AGE, CREDIT, ACTIVE, TIER);

  final Map<String, Object> values =
      new HashMap<>(Map.of("name", "Ada", "age", 30, "active", false));

  @SuppressWarnings("unchecked") // Only the field of a name writes under it.
  static <V> Field<Card, V> field(String name, FieldType<V> type) {
    return Field.of(
        name,
        type,
        Property.<Card, V>of(
            card -> (V) card.values.get(name), (card, value) -> card.values.put(name, value)));
  }

  @SafeVarargs
  static Field<Card, List<Card>> lines(Field<Card, ?>... columns) {
    Schema.Builder<Card> row = Schema.builder();
    for (Field<Card, ?> column : columns) {
      row.add(column);
    }
    row.access(
        new ModelAccess<>() {
          @Override
          public Card create() {
            return new Card().with(NAME, "New");
          }
        });
    return field("lines", RowsType.of(row.build()));
  }

  @SafeVarargs
  static Schema.Builder<Card> schema(Field<Card, ?>... fields) {
    Schema.Builder<Card> schema = Schema.builder();
    for (Field<Card, ?> field : fields) {
      schema.add(field);
    }
    return schema;
  }

  /** A form of some fields, with this card loaded. */
  @SafeVarargs
  final Form<Card> form(Field<Card, ?>... fields) {
    Schema.Builder<Card> schema = Schema.builder();
    for (Field<Card, ?> field : fields) {
      schema.add(field);
    }
    Form<Card> form = schema.build().form(Locale.US);
    form.load(this);
    return form;
  }

  <V> Card with(Field<Card, V> field, V value) {
    values.put(field.name(), value);
    return this;
  }

  Object get(Field<Card, ?> field) {
    return values.get(field.name());
  }
}
