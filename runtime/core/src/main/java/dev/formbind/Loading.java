package dev.formbind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a model into a form's slots: afresh, or again after it has changed. */
final class Loading {
  private Loading() {}

  /** Starts every slot over from a model, or as empty if there is none. */
  static <M> void load(Engine<M> engine, @Nullable M model) {
    // Read everything first, so that a getter that throws leaves the form as it was.
    @Nullable Object[] values = new Object[engine.slots.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(engine, i, model);
    }
    engine.model = model;
    for (int i = 0; i < values.length; i++) {
      reset(engine.slots[i], values[i]);
    }
    noteAbsences(engine, engine.schema, model, 0, true);
  }

  /** Shows whatever the model now holds differently, and returns whether there was anything. */
  static <M> boolean sync(Engine<M> engine, Slot.Sync why) {
    boolean regroup = noteAbsences(engine, engine.schema, engine.model, 0, why == Slot.Sync.COMMIT);
    List<Slot<?>> changed = List.of();
    for (int i = 0; i < engine.slots.length; i++) {
      Slot<?> slot = engine.slots[i];
      if (sync(slot, read(engine, i, engine.model), why)) {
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
