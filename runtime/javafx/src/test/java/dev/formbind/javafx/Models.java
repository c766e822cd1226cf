package dev.formbind.javafx;

import dev.formbind.Field;
import dev.formbind.FieldType;
import dev.formbind.Form;
import dev.formbind.ModelAccess;
import dev.formbind.Property;
import dev.formbind.RowsType;
import dev.formbind.Schema;
import dev.formbind.annotation.Filter;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.DateType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.lang.ref.WeakReference;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fields over a map, and forms of them. */
final class Models {
  static final Field<Map<String, Object>, String> NAME =
      field("name", TextType.string().withFilter(Filter.ALPHA)).required();
  static final Field<Map<String, Object>, Integer> AGE =
      field("age", IntType.of(int.class).withRange(18, 120).withUnit("years"));
  static final Field<Map<String, Object>, String> NOTE = field("note", TextType.string());
  static final ChoiceType<String> TREES =
      ChoiceType.of(String.class).withOptions(List.of("Oak", "Elm", "Yew_tree"));
  static final Field<Map<String, Object>, String> TREE = field("tree", TREES);
  static final Field<Map<String, Object>, Boolean> NEWS =
      field("news", BooleanType.of(Boolean.class));
  static final Field<Map<String, Object>, LocalDate> SINCE =
      field("since", DateType.of(LocalDate.class));
  static final Field<Map<String, Object>, List<Map<String, Object>>> LINES =
      field(
          "lines",
          RowsType.of(
              schema(NAME, AGE, TREE, NEWS)
                  .access(
                      new ModelAccess<>() {
                        @Override
                        public Map<String, Object> create() {
                          return person("New", 18);
                        }
                      })
                  .build()));

  private Models() {}

  @SuppressWarnings("unchecked") // Only the field of a name writes under it.
  static <V> Field<Map<String, Object>, V> field(String name, FieldType<V> type) {
    return Field.of(
        name,
        type,
        Property.<Map<String, Object>, V>of(
            map -> (V) map.get(name), (map, value) -> map.put(name, value)));
  }

  static Map<String, Object> person(String name, int age) {
    return new HashMap<>(Map.of("name", name, "age", age));
  }

  @SafeVarargs
  static Schema.Builder<Map<String, Object>> schema(Field<Map<String, Object>, ?>... fields) {
    Schema.Builder<Map<String, Object>> schema = Schema.builder();
    for (Field<Map<String, Object>, ?> field : fields) {
      schema.add(field);
    }
    return schema;
  }

  /** A silent form, loaded with Ada, who is 30. */
  static Form<Map<String, Object>> form(Schema.Builder<Map<String, Object>> schema) {
    Form<Map<String, Object>> form = schema.build().form(Locale.US);
    form.setBell(false);
    form.load(person("Ada", 30));
    return form;
  }

  static void expectCollected(WeakReference<?> form) {
    Ui.expect(
        () -> {
          System.gc();
          return form.get() == null;
        },
        true);
  }
}
