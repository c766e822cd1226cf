package dev.formbind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a model holds once a form's drafts are in it: innermost models first, and nothing
 * that is untouched. Subclasses decide whether that reaches the user's objects or copies of them.
 */
abstract class Assembly {
  /** Stands for a member that keeps its value. */
  static final Object KEEP = new Object();

  private static final String COPY = "The getter returns a copy and there is no setter";

  /** The user's code has thrown. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Engine<?> engine;
    final transient @Nullable Slot<?> slot;
    final Exception reason;

    /** Whether a mutable model could not be made at all. */
    boolean unmakeable;

    Refusal(Engine<?> engine, @Nullable Slot<?> slot, Exception reason) {
      super(null, null, false, false);
      this.engine = engine;
      this.slot = slot;
      this.reason = reason;
    }
  }

  /** Counts the mutable models that have been given new values. */
  private int changes;

  /** Whether a slot's value goes into the model. */
  abstract boolean admits(Slot<?> slot);

  /** Whether a model that does not exist yet may be made from these slots. */
  boolean mayMake(Engine<?> engine, int from, int to) {
    return true;
  }

  /**
   * Puts new values into a mutable model, and returns the model that has them.
   *
   * @param values one for each member, or {@link #KEEP}
   * @param own whether the assembly made the model, so that nobody else has seen it
   */
  abstract <S> S change(
      Engine<?> engine,
      Schema<S> schema,
      int offset,
      S model,
      @Nullable Object[] values,
      boolean own)
      throws Refusal;

  /** Whether every mutable model is replaced by a new one that holds just the bound values. */
  boolean detaches() {
    return false;
  }

  void assembled(Slot<?> slot) {}

  <R> void assembled(Engine<R> engine, R model) {}

  void assembled(Group group, boolean made) {}

  final <M> M assemble(Engine<M> engine) throws Refusal {
    M model = assemble(engine, engine.schema, 0, engine.model, null);
    assembled(engine, model);
    return model;
  }

  /**
   * @param blank a new model to fill in, where its owner has made one that cannot be replaced
   */
  private <S> S assemble(
      Engine<?> engine, Schema<S> schema, int offset, @Nullable S old, @Nullable S blank)
      throws Refusal {
    boolean own = !schema.immutable && (old == null || detaches());
    S model = !own ? old : blank != null ? blank : create(engine, schema);
    @Nullable Object[] values = new Object[schema.members.size()];
    boolean changed = false;
    boolean rebuild = model == null;
    for (int i = 0, at = offset; i < values.length; at += width(schema, i++)) {
      Member<S> member = schema.members.get(i);
      values[i] = memberValue(engine, at, member, old, own ? model : null);
      if (values[i] != KEEP) {
        boolean rebuilt = Schema.whole(member).property.write() == Property.Write.REBUILD;
        rebuild |= rebuilt;
        changed |= !rebuilt;
      }
    }
    if (rebuild || model == null) {
      model = rebuild(engine, schema, offset, model, values);
      own = true;
    }
    changes += changed ? 1 : 0;
    return changed ? change(engine, schema, offset, model, values, own) : model;
  }

  /** The number of slots that a member has. */
  static int width(Schema<?> schema, int member) {
    return schema.members.get(member) instanceof Nested<?, ?> nested ? nested.fields().size() : 1;
  }

  /**
   * The new value of the member whose first slot is {@code at}, or {@link #KEEP}. What it holds in
   * place, a mutable nested model or row, has its edits by then.
   */
  final <S> @Nullable Object memberValue(
      Engine<?> engine, int at, Member<S> member, @Nullable S old, @Nullable S fresh)
      throws Refusal {
    return member instanceof Nested<S, ?> nested
        ? nestedValue(engine, engine.groupAt(at, nested), nested, old, fresh)
        : fieldValue(engine.slots[at], Schema.whole(member), old, fresh);
  }

  private <S, N> @Nullable Object nestedValue(
      Engine<?> engine, Group group, Nested<S, N> nested, @Nullable S old, @Nullable S fresh)
      throws Refusal {
    Property<S, N> property = nested.whole.property;
    N current = old == null ? null : property.get(old);
    N preset = fresh == null ? current : property.get(fresh);
    boolean writable = property.write() != Property.Write.NEVER;
    if (nested.whole.traits.readOnly) {
      return fresh != null && detaches() && writable ? current : KEEP;
    }
    if (group.dormant) {
      boolean stray = preset != null && writable && (group.made || fresh != null);
      return stray ? null : KEEP;
    }
    if (current == null && !(mayMake(engine, group.from, group.to) && hasNews(engine, group))) {
      return KEEP;
    }
    // A new owner may have made the model itself, for a final field.
    N blank = writable || preset == current ? null : preset;
    if (!writable && blank == null && (current == null || (detaches() && hasNews(engine, group)))) {
      Refusal refusal =
          new Refusal(
              engine,
              engine.slots[group.from],
              new IllegalStateException(group.path + " is null and has no setter"));
      refusal.unmakeable = true;
      throw refusal;
    }
    int before = changes;
    N next = assemble(engine, nested.schema, group.from, current, blank);
    assembled(group, current == null);
    if (old != null && next == current && changes != before) {
      // If the getter hands out copies, the edits have gone into one.
      N held = property.get(old);
      if (held != next && !Likeness.of(nested.schema, held, next)) {
        if (!writable) {
          throw new Refusal(engine, engine.slots[group.from], new IllegalStateException(COPY));
        }
        return next;
      }
    }
    return next == preset || (!writable && !replacesUnwritable()) ? KEEP : next;
  }

  /** Whether {@link #change} can replace a nested model that has only a getter. */
  boolean replacesUnwritable() {
    return false;
  }

  private boolean hasNews(Engine<?> engine, Group group) {
    for (int i = group.from; i < group.to; i++) {
      if (engine.slots[i].differsFromLoaded() && admits(engine.slots[i])) {
        return true;
      }
    }
    return false;
  }

  /**
   * @param fresh a new mutable model, whose defaults give way to what the user saw
   */
  private <S, V> @Nullable Object fieldValue(
      Slot<V> slot, Field<S, ?> field, @Nullable S old, @Nullable S fresh) throws Refusal {
    // In a new model, untouched fields count too.
    boolean all = old == null || fresh != null;
    if (slot.traits.readOnly) {
      return fresh != null && detaches() ? slot.copy(slot.value) : KEEP;
    }
    if (!all && !slot.unwritten) {
      return KEEP;
    }
    if (!admits(slot)) {
      return all && slot.stored != null ? slot.copy(slot.stored) : KEEP;
    }
    assembled(slot);
    if (slot instanceof RowsSlot<?> rows) {
      return rowsValue(rows, field, all ? null : old);
    }
    if (!all && !slot.differsFromModel()) {
      return KEEP;
    }
    V value = slot.value;
    if (fresh != null && isNothing(slot, value)) {
      @SuppressWarnings("unchecked") // The field is the slot's own, before it was lifted.
      V preset = (V) field.property.get(fresh);
      return isNothing(slot, preset) ? KEEP : slot.copy(value);
    }
    return slot.copy(value);
  }

  private static <V> boolean isNothing(Slot<V> slot, @Nullable V value) {
    return value == null || slot.traits.type.isEmpty(value);
  }

  /**
   * @param owner the model that has the list already, or null for a new one
   */
  private <S, R> @Nullable Object rowsValue(RowsSlot<R> slot, Field<S, ?> field, @Nullable S owner)
      throws Refusal {
    List<R> models = new ArrayList<>(slot.rows.size());
    List<R> edited = new ArrayList<>();
    for (RowsSlot.Row<R> row : slot.rows) {
      int before = changes;
      boolean staysNull = row.engine.model == null && !row.engine.added && !row.engine.isDirty();
      R model = staysNull ? null : assemble(row.engine);
      models.add(model);
      if (changes != before) {
        edited.add(model);
      }
    }
    if (owner == null) {
      return models;
    }
    if (slot.stored == null ? !models.isEmpty() : !slot.same(models, slot.stored)) {
      return models.isEmpty() && slot.loaded == null ? null : models;
    }
    if (edited.isEmpty()) {
      return KEEP;
    }
    // The edits may have gone into copies, or into rows that the model has dropped since.
    List<?> held = (List<?>) field.property.get(owner);
    return Likeness.ofRows(slot.schema, models, held) || RowMatch.holdsAll(held, edited)
        ? KEEP
        : models;
  }

  private static <S> S create(Engine<?> engine, Schema<S> schema) throws Refusal {
    try {
      S model = schema.access == null ? null : schema.access.create();
      if (model == null) {
        throw new IllegalStateException(
            "There is no model to write to, and no constructor without arguments to make one");
      }
      return model;
    } catch (Exception e) {
      Refusal refusal = new Refusal(engine, null, e);
      refusal.unmakeable = true;
      throw refusal;
    }
  }

  private static <S> S rebuild(
      Engine<?> engine, Schema<S> schema, int offset, @Nullable S old, @Nullable Object[] values)
      throws Refusal {
    @Nullable Object[] all = values.clone();
    int count = 0;
    int changed = 0;
    try {
      for (int i = 0; i < all.length; i++) {
        if (all[i] == KEEP) {
          all[i] = old == null ? null : Schema.whole(schema.members.get(i)).property.get(old);
        } else {
          count++;
          changed = i;
        }
      }
      S made =
          Objects.requireNonNull(schema.access, "An immutable model needs Schema.Builder.access")
              .rebuild(old, all);
      if (old != null && made.getClass() != old.getClass() && made.getClass().isInstance(old)) {
        throw new IllegalStateException(
            "An edit makes a new "
                + made.getClass().getName()
                + ", which would lose what its subclass "
                + old.getClass().getName()
                + " holds. Use the subclass's own binder.");
      }
      return made;
    } catch (Exception e) {
      throw new Refusal(engine, count == 1 ? slotOf(engine, schema, offset, changed) : null, e);
    }
  }

  /** The slot of a member, or null if the member is a nested model. */
  static <S> @Nullable Slot<?> slotOf(Engine<?> engine, Schema<S> schema, int offset, int member) {
    return schema.members.get(member) instanceof Field<S, ?> field
        ? engine.slots[offset + schema.indexOf(field)]
        : null;
  }

  /** Calls the setters for the values that are not kept. */
  static <S> void write(
      Engine<?> engine, Schema<S> schema, int offset, S model, @Nullable Object[] values)
      throws Refusal {
    for (int i = 0; i < values.length; i++) {
      try {
        if (values[i] != KEEP) {
          write(Schema.whole(schema.members.get(i)).property, model, values[i]);
        }
      } catch (Exception e) {
        throw new Refusal(engine, slotOf(engine, schema, offset, i), e);
      }
    }
  }

  @SuppressWarnings("unchecked") // The value was made for this property.
  static <S, V> void write(Property<S, V> property, S model, @Nullable Object value)
      throws Exception {
    Property.Write how = property.write();
    if (how == Property.Write.SETTER) {
      property.set(model, (V) value);
    } else if (how == Property.Write.IN_PLACE) {
      Collection<Object> target =
          (Collection<Object>)
              Objects.requireNonNull(
                  property.get(model), "The collection is null and has no setter");
      target.clear();
      if (value != null) {
        target.addAll((Collection<?>) value);
      }
      // A getter that hands out a copy would lose the edit without a word.
      Collection<?> after = (Collection<?>) property.get(model);
      if (after != target
          && (after == null || !new ArrayList<>(after).equals(new ArrayList<>(target)))) {
        throw new IllegalStateException(COPY);
      }
    }
  }
}
