package dev.formbind;

import dev.formbind.type.TextType;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Forms over a map, for tests that need only a field or two. */
public final class Maps {
  private Maps() {}

  @SuppressWarnings("unchecked") // Only the field of a name writes under it.
  public static <V> Property<Map<String, Object>, V> entry(String name) {
    return Property.of(map -> (V) map.get(name), (map, value) -> map.put(name, value));
  }

  public static <V> Field<Map<String, Object>, V> field(String name, FieldType<V> type) {
    return Field.of(name, type, entry(name));
  }

  public static Field<Map<String, Object>, String> text(String name) {
    return field(name, TextType.string());
  }

  @SafeVarargs
  public static Schema<Map<String, Object>> schema(Member<Map<String, Object>>... members) {
    Schema.Builder<Map<String, Object>> builder = Schema.builder();
    for (Member<Map<String, Object>> member : members) {
      builder.add(member);
    }
    return builder.access(Order.making(HashMap::new)).build();
  }

  /** A model validator for maps, which has started already. */
  public static ModelValidator validator(
      Function<Map<?, ?>, List<ModelValidator.Violation>> findings) {
    return new ModelValidator() {
      @Override
      public CompletableFuture<?> start() {
        return CompletableFuture.completedFuture(null);
      }

      @Override
      @SuppressWarnings("unchecked") // The models here are maps.
      public <T> T copy(T original, Map<String, Object> changes) {
        Map<String, Object> copy = new HashMap<>((Map<String, Object>) original);
        copy.putAll(changes);
        return (T) copy;
      }

      @Override
      public List<Violation> validate(Object model, Locale locale) {
        return findings.apply((Map<?, ?>) model);
      }
    };
  }

  /** The only field of a new form. */
  public static <V> FieldState<V> state(Field<Map<String, Object>, V> field, V value) {
    Form<Map<String, Object>> form = schema(field).form(Locale.US);
    form.load(new HashMap<>(Collections.singletonMap(field.name(), value)));
    return form.field(field);
  }

  public static <V> FieldState<V> state(FieldType<V> type, V value) {
    return state(field("value", type), value);
  }
}
