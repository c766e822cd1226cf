package dev.formbind;

import dev.formbind.message.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A field with no model, which keeps its own value: a validator for a lone control. Attach it with
 * a toolkit's binding, and close it to take it off again.
 *
 * @param <V> the value, boxed
 */
public final class LoneField<V> implements AutoCloseable {
  private final Field<LoneField<V>, V> field;
  private final Form<LoneField<V>> form;
  private @Nullable V value;

  private LoneField(String label, FieldType<V> type, @Nullable V value) {
    this.value = value;
    Property<LoneField<V>, V> own =
        Property.of(lone -> lone.value, (lone, next) -> lone.value = next);
    field = Field.of("value", type, own).withLabel(Phrase.of(label));
    form = Schema.<LoneField<V>>builder().add(field).build().form();
  }

  /** A field with a label for its messages, a type and a first value. */
  public static <V> LoneField<V> of(String label, FieldType<V> type, @Nullable V value) {
    LoneField<V> lone = new LoneField<>(label, type, value);
    lone.form.load(lone);
    lone.form.setLive(true);
    return lone;
  }

  /** The last valid value. */
  public @Nullable V value() {
    return value;
  }

  /**
   * The text and problem, and the type, validators and filters, which can be changed at any time.
   */
  public FieldState<V> state() {
    return form.field(field);
  }

  /** The form that holds just this field, to bind it, check it or commit it with others. */
  public Form<LoneField<V>> form() {
    return form;
  }

  /** The field, to bind it. */
  public Field<LoneField<V>, V> field() {
    return field;
  }

  /** Leaves the control as it was before. */
  @Override
  public void close() {
    form.close();
  }
}
