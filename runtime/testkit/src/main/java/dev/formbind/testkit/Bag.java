package dev.formbind.testkit;

import dev.formbind.Field;
import dev.formbind.FieldType;
import dev.formbind.Property;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The model of every case: values under their fields' names. */
final class Bag {
  private final Map<String, @Nullable Object> values = new HashMap<>();
  private int writes;

  @SuppressWarnings("unchecked") // Only the field of a name writes under it.
  static <V> Field<Bag, V> field(String name, FieldType<V> type) {
    return Field.of(
        name,
        type,
        Property.<Bag, V>of(
            bag -> (V) bag.get(name),
            (bag, value) -> {
              bag.writes++;
              bag.values.put(name, value);
            }));
  }

  Bag with(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  @Nullable Object get(String name) {
    return values.get(name);
  }

  /** How often a form has written to this. */
  int writes() {
    return writes;
  }
}
