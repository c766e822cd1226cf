package dev.formbind.demo.gallery;

import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.FieldType;
import dev.formbind.Form;
import dev.formbind.Property;
import dev.formbind.Schema;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.swing.SwingBinding;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.beans.PropertyChangeListener;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fields defined at run time over a map, and an adapter for an unknown control. */
final class RunTimeFields {
  private RunTimeFields() {}

  static Exhibit exhibit() {
    SwingBinding.register(Stars.class, RunTimeFields::adapt);
    Field<Map<String, Object>, String> title = entry("title", String.class, TextType.string());
    Field<Map<String, Object>, Integer> rating =
        entry("rating", Integer.class, IntType.of(int.class).withRange(1, 5));
    Form<Map<String, Object>> form =
        Schema.<Map<String, Object>>builder().add(title.required()).add(rating).build().form();
    Exhibit exhibit = new Exhibit();
    exhibit
        .generate(form, new HashMap<>(Map.of("title", "Middlemarch", "rating", 3)))
        .replace(rating, new Stars());
    return exhibit;
  }

  private static <V> Field<Map<String, Object>, V> entry(
      String key, Class<V> valueClass, FieldType<V> type) {
    return Field.of(
        key,
        type,
        Property.of(map -> valueClass.cast(map.get(key)), (map, value) -> map.put(key, value)));
  }

  @SuppressWarnings("unchecked") // The class of the value is checked.
  private static <V> @Nullable ControlAdapter<V> adapt(Stars stars, FieldState<V> field) {
    return field.type().valueClass() == Integer.class
        ? (ControlAdapter<V>) new StarsControl(stars)
        : null;
  }

  private static final class StarsControl implements ControlAdapter<Integer> {
    private final Stars stars;
    private @Nullable PropertyChangeListener listener;

    StarsControl(Stars stars) {
      this.stars = stars;
    }

    @Override
    public void attach(Link<Integer> link) {
      listener = event -> link.valueEdited(stars.rating());
      stars.addPropertyChangeListener(Stars.RATING, listener);
    }

    @Override
    public void showValue(FieldState<Integer> field) {
      stars.setRating(Objects.requireNonNullElse(field.get(), 0));
    }

    @Override
    public void detach() {
      stars.removePropertyChangeListener(Stars.RATING, listener);
    }
  }
}
