package dev.formbind;

import dev.formbind.message.Message;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list field. Each row is a form of its own, and the slot keeps count of how they stand. */
final class RowsSlot<R> extends Slot<List<R>> {
  /** One row, and what it now adds to the list's counts. */
  static final class Row<R> {
    final Engine<R> engine;
    boolean listed;
    boolean invalid;
    boolean dirty;
    int errands;
    @Nullable R preview;

    Row(Engine<R> engine) {
      this.engine = engine;
    }
  }

  final Schema<R> schema;
  List<Row<R>> rows = new ArrayList<>();

  /** Counts changes to the number or order of the rows. */
  int structure;

  private final IdentityHashMap<Engine<R>, Row<R>> byEngine = new IdentityHashMap<>();
  private List<Row<R>> loadedRows = List.of();
  private boolean reordered;
  private int invalidRows;
  private int dirtyRows;
  private int rowErrands;

  RowsSlot(Engine<?> engine, Field<?, List<R>> field, Schema<R> schema) {
    super(engine, field);
    this.schema = schema;
  }

  @Override
  void reset(@Nullable List<R> models) {
    reset(models, rowsOf(models));
  }

  void reset(@Nullable List<R> models, List<Row<R>> next) {
    super.reset(models);
    loadedRows = List.copyOf(next);
    replaceRows(next);
  }

  @Override
  void revert() {
    super.revert();
    for (Row<R> row : loadedRows) {
      row.engine.revert();
      row.preview = null;
    }
    replaceRows(new ArrayList<>(loadedRows));
  }

  @Override
  boolean takeText(String typed) {
    throw new IllegalArgumentException(
        field + " is a list of models. Edit it through form.rows(field).");
  }

  @Override
  boolean takeValue(@Nullable List<R> models) {
    if (differsFromLoaded() || !same(models, loaded)) {
      replaceRows(same(models, loaded) ? revertedRows() : RowMatch.forValue(this, models));
      unwritten = true;
      return true;
    }
    return false;
  }

  private List<Row<R>> revertedRows() {
    revert();
    return rows;
  }

  @Override
  void reformat(boolean keepTyping) {
    for (Row<R> row : loadedRows) {
      if (!row.listed) {
        row.engine.setLocale(locale());
        Ending.cancelErrands(row.engine);
      }
    }
    for (Row<R> row : rows) {
      row.engine.setLocale(locale());
      row.preview = null;
      count(row);
    }
    updateValue();
  }

  Row<R> newRow(@Nullable R model) {
    Engine<R> row = new Engine<>(schema, locale(), this, engine.auditing);
    row.load(model);
    return new Row<>(row);
  }

  /** A row that the list did not have, which therefore gets its slow checks at once. */
  Row<R> addedRow(@Nullable R model) {
    Row<R> row = newRow(model);
    row.engine.added = true;
    row.engine.judgeAll();
    return row;
  }

  List<Row<R>> rowsOf(@Nullable List<R> models) {
    List<Row<R>> made = new ArrayList<>();
    if (models != null) {
      for (R model : models) {
        made.add(newRow(model));
      }
    }
    return made;
  }

  private void replaceRows(List<Row<R>> next) {
    Set<Row<R>> staying = Collections.newSetFromMap(new IdentityHashMap<>());
    if (!rows.isEmpty()) {
      staying.addAll(next);
    }
    for (Row<R> row : rows) {
      if (!staying.contains(row)) {
        unlist(row);
      }
    }
    rows = next;
    for (Row<R> row : rows) {
      enlist(row);
    }
    restructured();
  }

  void enlist(Row<R> row) {
    row.listed = true;
    Ending.setDropped(row.engine, engine.dropped);
    byEngine.put(row.engine, row);
    count(row);
  }

  void unlist(Row<R> row) {
    row.listed = false;
    Ending.setDropped(row.engine, true);
    byEngine.remove(row.engine);
    Ending.cancelErrands(row.engine);
    count(row);
  }

  void restructured() {
    structure++;
    reordered = !rows.equals(loadedRows);
    updateValue();
  }

  void rowEdited(Engine<R> edited) {
    Row<R> row = byEngine.get(edited);
    if (row != null) {
      row.preview = null;
      count(row);
      unwritten = true;
      updateValue();
    }
  }

  void rowChanged(Engine<R> changed) {
    Row<R> row = byEngine.get(changed);
    if (row != null) {
      count(row);
      engine.touch(this);
    }
  }

  void recount() {
    for (Row<R> row : rows) {
      count(row);
    }
    engine.touch(this);
  }

  private void count(Row<R> row) {
    boolean invalid = row.listed && !row.engine.isValid();
    boolean changed = row.listed && row.engine.isDirty();
    int errands = row.listed ? row.engine.errands : 0;
    invalidRows += Boolean.compare(invalid, row.invalid);
    dirtyRows += Boolean.compare(changed, row.dirty);
    rowErrands += errands - row.errands;
    engine.errands += errands - row.errands;
    row.invalid = invalid;
    row.dirty = changed;
    row.errands = errands;
  }

  /** The value is a view, so that an edit costs the same however long the list is. */
  private void updateValue() {
    show(differsFromLoaded() ? new Previews() : loaded);
  }

  @SuppressWarnings("NullAway") // A new row has no preview while its constructor refuses it.
  private R preview(Row<R> row, boolean judged) {
    if (row.preview == null || row.preview == row.engine.model) {
      row.preview = Preview.detached(row.engine, judged);
    }
    return row.preview;
  }

  @Override
  @Nullable List<R> handOut() {
    if (!differsFromLoaded()) {
      return super.handOut();
    }
    List<R> models = new ArrayList<>(rows.size());
    for (Row<R> row : rows) {
      models.add(preview(row, false));
    }
    return models;
  }

  private final class Previews extends AbstractList<R> {
    @Override
    public R get(int index) {
      return preview(rows.get(index), true);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }

  @Override
  boolean differsFromLoaded() {
    return reordered || dirtyRows > 0;
  }

  @Override
  boolean differsFromModel() {
    return unwritten;
  }

  @Override
  boolean isReadable() {
    for (int i = 0; invalidRows > 0 && i < rows.size(); i++) {
      Row<R> row = rows.get(i);
      if (row.invalid
          && Arrays.stream(row.engine.slots)
              .anyMatch(slot -> slot.isActive() && !slot.isReadable())) {
        return false;
      }
    }
    return true;
  }

  @Override
  @Nullable Message judgeValue() {
    return traits.validators.isEmpty() || isReadable()
        ? traits.judge(value, null, locale())
        : traits.judgeBuiltIn(value, null, locale());
  }

  @Override
  boolean hasOwnError() {
    return invalidRows > 0 || super.hasOwnError();
  }

  @Override
  boolean isPending() {
    return rowErrands > 0 || super.isPending();
  }

  @Override
  void collect(List<Problem> out) {
    super.collect(out);
    for (int i = 0; isActive() && i < rows.size(); i++) {
      for (Problem problem : rows.get(i).engine.problems()) {
        out.add(problem.inRow(field, label(), i, locale()));
      }
    }
  }

  /** The list's own problem, or else the first error on show in a row. */
  @Override
  @Nullable Problem shownProblem() {
    List<Problem> problems = new ArrayList<>();
    if (revealed) {
      super.collect(problems);
    }
    Problem first = worst(problems);
    for (int i = 0;
        (first == null || !first.isError()) && invalidRows > 0 && isActive() && i < rows.size();
        i++) {
      Problem inRow = rows.get(i).invalid ? worst(Showing.problems(rows.get(i).engine)) : null;
      if (inRow != null && inRow.isError()) {
        return inRow.inRow(field, label(), i, locale());
      }
    }
    return first;
  }

  @Override
  void reveal() {
    super.reveal();
    for (Row<R> row : rows) {
      Showing.revealAll(row.engine);
    }
  }

  /** The models that the rows stand for. */
  List<R> held() {
    List<R> held = new ArrayList<>();
    for (Row<R> row : rows) {
      held.add(row.engine.model);
    }
    return held;
  }

  @Override
  boolean sync(@Nullable List<R> models, Sync why) {
    List<R> held = held();
    boolean intact =
        models == null
            ? held.isEmpty()
            : same(models, held)
                || (!(reordered && unwritten) && RowMatch.adoptCopies(this, models, held));
    boolean replaced =
        !intact
            && (!unwritten
                || !differsFromLoaded()
                || (engine.root.live && !Likeness.ofRows(schema, models, stored)));
    if (replaced && (why != Sync.LIVE_WRITE || traits.readOnly)) {
      reset(models);
      return true;
    }
    if (why == Sync.COMMIT && !intact) {
      return false;
    }
    boolean changed = replaced;
    for (Row<R> row : rows) {
      if (row.engine.model != null) {
        changed |= Loading.sync(row.engine, why);
      }
      row.preview = null;
      count(row);
    }
    if (intact || replaced) {
      stored = copy(models);
    }
    if (replaced) {
      // A setter did this, so it is part of the edit and revert must undo it.
      unwritten = false;
      replaceRows(RowMatch.forModel(this, models));
    } else if (why == Sync.COMMIT || (why == Sync.MODEL_CHANGE && !differsFromLoaded())) {
      rebase(models);
      loadedRows = List.copyOf(rows);
      reordered = false;
    }
    updateValue();
    return changed;
  }

  void cancelErrands() {
    for (Row<R> row : rows) {
      Ending.cancelErrands(row.engine);
      count(row);
    }
  }

  @Override
  void dispose() {
    super.dispose();
    for (Row<R> row : rows) {
      Ending.close(row.engine);
    }
  }
}
