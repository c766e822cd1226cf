package dev.formbind;

import dev.formbind.Assembly.Refusal;
import org.jspecify.annotations.Nullable;

/** Calls several setters of one model, one of which may undo what an earlier one stored. */
final class Setters<S> {
  /** Stands for a value that cannot be compared, as its getter makes a new one each time. */
  private static final Object UNSTEADY = new Object();

  private final Engine<?> engine;
  private final Schema<S> schema;
  private final int offset;
  private final S model;

  /** What each property held right after its own setter. */
  private final @Nullable Object[] taken;

  Setters(Engine<?> engine, Schema<S> schema, int offset, S model) {
    this.engine = engine;
    this.schema = schema;
    this.offset = offset;
    this.model = model;
    taken = new Object[schema.members.size()];
  }

  /**
   * Writes the values, and then again those that did not last.
   *
   * @param strict whether to refuse any that still do not
   */
  void write(@Nullable Object[] values, boolean strict) throws Refusal {
    for (int pass = 0; pass < (strict ? 3 : 2); pass++) {
      for (int i = 0; i < values.length; i++) {
        Field<S, ?> field = Schema.whole(schema.members.get(i));
        try {
          if (values[i] != Assembly.KEEP && (pass == 0 || isUndone(field, i))) {
            if (pass == 2) {
              throw new IllegalStateException();
            }
            write(field, i, values[i]);
          }
        } catch (Exception e) {
          throw new Refusal(engine, Assembly.slotOf(engine, schema, offset, i), e);
        }
      }
    }
  }

  private <V> void write(Field<S, V> field, int index, @Nullable Object value) throws Exception {
    Assembly.write(field.property, model, value);
    V held = field.property.get(model);
    V copy = held == null ? null : field.type().copy(held);
    taken[index] = Snapshot.same(field, copy, field.property.get(model)) ? copy : UNSTEADY;
  }

  @SuppressWarnings("unchecked") // Taken from this field.
  private <V> boolean isUndone(Field<S, V> field, int index) {
    return taken[index] != UNSTEADY
        && !Snapshot.same(field, (V) taken[index], field.property.get(model));
  }
}
