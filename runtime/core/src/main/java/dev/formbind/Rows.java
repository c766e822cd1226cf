package dev.formbind;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a list field in one form. Each row is a {@link Form} of its own, which is filtered
 * and validated like any other, but is loaded, committed and closed with the form that holds it.
 *
 * <p>A row is dropped when it is removed, or when the list is loaded or replaced. Its controls are
 * then disabled and an edit throws, unless {@link Form#revert} brings it back.
 *
 * @param <R> the model of a row
 */
public final class Rows<R> {
  private final RowsSlot<R> slot;

  Rows(RowsSlot<R> slot) {
    this.slot = slot;
  }

  /** The state of the list as a whole. Its listeners hear of every change to a row. */
  public FieldState<List<R>> field() {
    return slot.state();
  }

  /** The definition of a row. */
  public Schema<R> schema() {
    return slot.schema;
  }

  /** The number of rows. */
  public int size() {
    slot.engine.enter();
    return slot.rows.size();
  }

  /** One row. It stays the same object when it is moved or committed. */
  public Form<R> row(int index) {
    slot.engine.enter();
    return slot.rows.get(index).engine.form;
  }

  /** The position of a row, or -1 if it was dropped or never here. */
  public int indexOf(Form<R> row) {
    slot.engine.enter();
    for (int i = 0; i < slot.rows.size(); i++) {
      if (slot.rows.get(i).engine.form == row) {
        return i;
      }
    }
    return -1;
  }

  /** A number that changes whenever rows are added, removed, moved or replaced. */
  public int structureRevision() {
    return slot.structure;
  }

  /**
   * Inserts a new row, which shows the defaults of a new model or, for an immutable one, nothing.
   */
  public Form<R> add(int index) {
    ModelAccess<R> access = slot.schema.access;
    R model;
    try {
      model = access == null ? null : access.create();
    } catch (Exception e) {
      throw new IllegalStateException("Cannot make a new row for " + slot.field, e);
    }
    if (model == null && !slot.schema.immutable) {
      throw new IllegalStateException(
          "Cannot make a new row for "
              + slot.field
              + ". Give the row class a constructor without arguments, or call add(index, model).");
    }
    return insert(index, model);
  }

  /** Inserts a row for a model, which is not changed before commit. */
  public Form<R> add(int index, R model) {
    return insert(index, Objects.requireNonNull(model, "model"));
  }

  /** Removes a row. */
  public void remove(int index) {
    slot.state().enterToEdit();
    slot.unlist(slot.rows.remove(index));
    changed();
  }

  /** Moves a row, so that it ends up at the index {@code to}. */
  public void move(int from, int to) {
    slot.state().enterToEdit();
    Objects.checkIndex(to, slot.rows.size());
    slot.rows.add(to, slot.rows.remove(from));
    changed();
  }

  private Form<R> insert(int index, @Nullable R model) {
    slot.state().enterToEdit();
    Objects.checkIndex(index, slot.rows.size() + 1);
    RowsSlot.Row<R> row = slot.addedRow(model);
    slot.rows.add(index, row);
    slot.enlist(row);
    changed();
    return row.engine.form;
  }

  private void changed() {
    slot.unwritten = true;
    slot.restructured();
    slot.engine.edited(slot);
  }
}
