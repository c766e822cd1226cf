package dev.formbind;

import dev.formbind.RowsSlot.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the rows that stand for a list of models, so that their edits and identity are kept. */
final class RowMatch {
  private RowMatch() {}

  /** The rows for a list that the application has set, perhaps made from one that it got. */
  static <R> List<Row<R>> forValue(RowsSlot<R> slot, @Nullable List<R> models) {
    IdentityHashMap<R, Row<R>> byStandIn = new IdentityHashMap<>();
    for (Row<R> row : slot.rows) {
      if (row.preview != null && row.preview != row.engine.model) {
        byStandIn.put(row.preview, row);
      }
    }
    Set<R> known = identitySet(slot.loaded);
    List<Row<R>> rows = new ArrayList<>();
    for (R model : models == null ? List.<R>of() : models) {
      Row<R> row = byStandIn.remove(model);
      if (row == null) {
        row = model == null || known.contains(model) ? slot.newRow(model) : slot.addedRow(model);
      } else {
        absorb(row, model);
      }
      rows.add(row);
    }
    return rows;
  }

  /** Takes over what the application has changed in a row's stand-in. */
  private static <R> void absorb(Row<R> row, R standIn) {
    row.preview = null;
    R asItWas = Preview.detached(row.engine, false);
    if (asItWas != null && !Likeness.of(row.engine.schema, standIn, asItWas)) {
      for (Field<R, ?> field : row.engine.schema.fields()) {
        if (!field.traits.readOnly && !Likeness.in(field, standIn, asItWas)) {
          absorb(row.engine, field, standIn);
        }
      }
      row.engine.judgeAll();
    }
  }

  private static <R, V> void absorb(Engine<R> row, Field<R, V> field, R standIn) {
    row.slot(field).takeValue(field.property.get(standIn));
  }

  /** The rows for the list that the model now holds, in its order. */
  static <R> List<Row<R>> forModel(RowsSlot<R> slot, @Nullable List<R> models) {
    IdentityHashMap<@Nullable R, Row<R>> byModel = new IdentityHashMap<>();
    for (Row<R> row : slot.rows) {
      byModel.put(row.engine.model, row);
    }
    List<Row<R>> rows = new ArrayList<>();
    for (R model : models == null ? List.<R>of() : models) {
      Row<R> row = byModel.remove(model);
      rows.add(row == null ? slot.newRow(model) : row);
    }
    return rows;
  }

  /** If the models are mere copies of those held, has the rows stand for them and returns true. */
  static <R> boolean adoptCopies(RowsSlot<R> slot, List<R> models, List<R> held) {
    if (!Likeness.ofRows(slot.schema, models, held)) {
      return false;
    }
    List<R> copies = new ArrayList<>(models);
    Set<R> originals = identitySet(held);
    for (int i = 0; i < copies.size(); i++) {
      if (copies.get(i) != held.get(i) && originals.contains(copies.get(i))) {
        return false; // Rows that look alike have changed places.
      }
    }
    for (int i = 0; i < copies.size(); i++) {
      slot.rows.get(i).engine.model = copies.get(i);
    }
    return true;
  }

  /** Whether a model's list has these very objects. */
  static boolean holdsAll(@Nullable List<?> list, List<?> rows) {
    return identitySet(list).containsAll(rows);
  }

  private static <R> Set<R> identitySet(@Nullable List<? extends R> models) {
    Set<R> set = Collections.newSetFromMap(new IdentityHashMap<>());
    if (models != null) {
      set.addAll(models);
    }
    return set;
  }
}
