package dev.formbind;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the model that a commit would give, without touching the user's objects. */
final class Preview extends Assembly {
  private final @Nullable ModelValidator copier;
  private final @Nullable Collection<Slot<?>> only;

  private Preview(@Nullable ModelValidator copier, @Nullable Collection<Slot<?>> only) {
    this.copier = copier;
    this.only = only;
  }

  /**
   * The whole model, unbound state included, copied by the validator that will judge it.
   *
   * @param only the fields of the form whose drafts go in, or null for all
   */
  static <M> M of(Engine<M> engine, ModelValidator copier, @Nullable Collection<Slot<?>> only)
      throws Refusal {
    return new Preview(copier, only).assemble(engine);
  }

  /**
   * A row as it stands: its own model if untouched, or else a stand-in with the bound values.
   *
   * @param judged whether a rule is asking, which must never pass an edit that it has not seen
   */
  static <R> @Nullable R detached(Engine<R> row, boolean judged) {
    if (row.model != null && !row.isDirty()) {
      return row.model;
    }
    try {
      return new Preview(null, null).assemble(row);
    } catch (Refusal refusal) {
      if (judged && refusal.unmakeable) {
        throw new IllegalStateException(
            "A check reads the rows of "
                + Objects.requireNonNull(row.parent).field
                + ". To show it their edits, give the row class a constructor without arguments.",
            refusal.reason);
      }
      return row.model; // Commit meets the same refusal, and shows it.
    }
  }

  @Override
  boolean admits(Slot<?> slot) {
    if (only != null && slot.engine.parent == null && !only.contains(slot)) {
      return false;
    }
    // Values that break a constraint go in too: the validator must see them to say so.
    return slot.isActive() ? slot instanceof RowsSlot<?> || slot.isReadable() : !slot.hasOwnError();
  }

  @Override
  boolean detaches() {
    return copier == null;
  }

  @Override
  boolean replacesUnwritable() {
    return copier != null;
  }

  @Override
  <S> S change(
      Engine<?> engine,
      Schema<S> schema,
      int offset,
      S model,
      @Nullable Object[] values,
      boolean own)
      throws Refusal {
    if (copier == null) {
      if (own) {
        write(engine, schema, offset, model, values);
      }
      return model;
    }
    Map<String, @Nullable Object> changes = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Field<S, ?> member = Schema.whole(schema.members.get(i));
      if (values[i] != KEEP && member.property.write() != Property.Write.REBUILD) {
        changes.put(member.name(), values[i]);
      }
    }
    return copier.copy(model, changes);
  }
}
