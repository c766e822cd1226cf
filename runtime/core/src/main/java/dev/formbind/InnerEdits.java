package dev.formbind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edits that have gone into a model's nested models and rows in place. The model's own setters
 * run after them and may wipe them, as when a new country clears the address.
 */
final class InnerEdits<S> {
  private record Stored<S, V>(int member, Slot<?> slot, Field<S, V> field, @Nullable V value) {
    boolean isIn(S model) {
      V now = field.property.get(model);
      return field.type() instanceof RowsType<?> rows
          ? keepsRows(rows, (List<?>) now)
          : Snapshot.same(field, value, now);
    }

    private boolean keepsRows(RowsType<?> type, @Nullable List<?> now) {
      return value == null
          || RowMatch.holdsAll(now, (List<?>) value)
          || Likeness.ofRows(type.schema(), (List<?>) value, now);
    }
  }

  private final S model;
  private final List<Stored<S, ?>> edits = new ArrayList<>();

  InnerEdits(S model) {
    this.model = model;
  }

  /** Remembers what a field of a member holds now. */
  <V> void note(int member, Slot<?> slot, Field<S, V> field) {
    V held = field.property.get(model);
    Stored<S, V> edit =
        new Stored<>(member, slot, field, held == null ? null : field.type().copy(held));
    // A getter that makes an unequal value each time cannot be checked.
    if (edit.isIn(model)) {
      edits.add(edit);
    }
  }

  /** The first slot of a member whose edit is no longer in the model, or null. */
  @Nullable Slot<?> wiped(int member) {
    for (Stored<S, ?> edit : edits) {
      if (edit.member == member && !edit.isIn(model)) {
        return edit.slot;
      }
    }
    return null;
  }
}
