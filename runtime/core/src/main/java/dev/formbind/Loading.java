package dev.formbind;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a model into a form's slots: afresh, or again after it has changed. */
final class Loading {
  private Loading() {}

  /** Starts every slot over from a model, or as empty if there is none. */
  static <M> void load(Engine<M> engine, @Nullable M model) {
    // Read everything first, so that a getter that throws leaves the form as it was.
    @Nullable Object[] values = new Object[engine.slots.length];
    @Nullable Object[] rows = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(engine, i, model);
      if (engine.slots[i] instanceof RowsSlot<?> list) {
        rows[i] = rowsOf(list, values[i]);
      }
    }
    engine.model = model;
    for (int i = 0; i < values.length; i++) {
      if (engine.slots[i] instanceof RowsSlot<?> list) {
        reset(list, values[i], rows[i]);
      } else {
        reset(engine.slots[i], values[i]);
      }
    }
    noteAbsences(engine, engine.schema, model, 0, true);
  }

  /** Shows whatever the model now holds differently, and returns whether there was anything. */
  static <M> boolean sync(Engine<M> engine, Slot.Sync why) {
    boolean regroup = noteAbsences(engine, engine.schema, engine.model, 0, why == Slot.Sync.COMMIT);
    List<Slot<?>> changed = List.of();
    for (int i = 0; i < engine.slots.length; i++) {
      Slot<?> slot = engine.slots[i];
      if (sync(slot, readAgain(engine, i), why)) {
        slot.forgetVerdicts();
        changed = Traits.plus(changed, slot);
      }
      engine.touch(slot);
    }
    if (regroup) {
      engine.judgeAll();
      return true;
    }
    for (int i = 0; i < changed.size(); i++) {
      engine.spread(changed.get(i));
    }
    return !changed.isEmpty();
  }

  @SuppressWarnings("unchecked") // The value was read through the slot's own field.
  private static <V> boolean sync(Slot<V> slot, @Nullable Object value, Slot.Sync why) {
    return slot.sync((V) value, why);
  }

  @SuppressWarnings("unchecked") // The value was read through the slot's own field.
  private static <V> void reset(Slot<V> slot, @Nullable Object value) {
    slot.reset((V) value);
  }

  @SuppressWarnings("unchecked") // The value was read through the slot's own field.
  private static <R> Object rowsOf(RowsSlot<R> slot, @Nullable Object models) {
    return slot.rowsOf((List<R>) models);
  }

  @SuppressWarnings("unchecked") // The rows were made by the slot, for these models.
  private static <R> void reset(RowsSlot<R> slot, @Nullable Object models, @Nullable Object rows) {
    slot.reset((List<R>) models, (List<RowsSlot.Row<R>>) Objects.requireNonNull(rows));
  }

  /** The model may have been written already, so a getter that throws must not stop the rest. */
  private static <M> @Nullable Object readAgain(Engine<M> engine, int index) {
    try {
      return read(engine, index, engine.model);
    } catch (RuntimeException e) {
      Slot<?> slot = engine.slots[index];
      Faults.log("The getter of " + slot.field + " threw", e, Secrets.mayBeIn(engine));
      return slot.unwritten
          ? slot.stored
          : slot instanceof RowsSlot<?> list ? list.held() : slot.value;
    }
  }

  private static <M> @Nullable Object read(Engine<M> engine, int index, @Nullable M model) {
    return model == null
        ? engine.slots[index].traits.type.blank()
        : engine.schema.fields().get(index).property.get(model);
  }

  /** Returns whether a nested model has appeared or gone. */
  private static <S> boolean noteAbsences(
      Engine<?> engine, Schema<S> scope, @Nullable S model, int offset, boolean anew) {
    boolean changed = false;
    int at = offset;
    for (int i = 0; !engine.groups.isEmpty() && i < scope.members.size(); i++) {
      if (scope.members.get(i) instanceof Nested<S, ?> nested) {
        changed |= noteAbsence(engine, nested, model, at, anew);
        at += nested.fields().size();
      } else {
        at++;
      }
    }
    return changed;
  }

  private static <S, N> boolean noteAbsence(
      Engine<?> engine, Nested<S, N> nested, @Nullable S model, int at, boolean anew) {
    Group group = engine.groupAt(at, nested);
    N inner = model == null ? null : nested.whole.property.get(model);
    boolean was = group.absent;
    group.made &= !anew && inner != null;
    group.absent = inner == null || group.made;
    return noteAbsences(engine, nested.schema, inner, at, anew) || was != group.absent;
  }
}
