package dev.formbind.swt.table;

import dev.formbind.Form;
import dev.formbind.layout.Grid;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;

/** Moves a table's selection and tells its listeners, which SWT does only for the user's moves. */
final class Selection {
  private final Grid<?> grid;
  private final Table table;
  private @Nullable Form<?> known;
  private boolean moving;

  Selection(Grid<?> grid, Table table) {
    this.grid = grid;
    this.table = table;
  }

  /** Remembers the selected row, of which the listeners have heard. */
  void note() {
    known = selected();
  }

  /** Selects a row and scrolls to it. Listeners hear of it unless they know it already. */
  void moveTo(int row) {
    int before = table.getSelectionIndex();
    table.setSelection(row);
    tellIfChanged(before);
  }

  /** Runs what may change the rows, and selects the one that it returns. Listeners hear once. */
  void moveAfter(IntSupplier change) {
    int before = table.getSelectionIndex();
    note();
    moving = true;
    try {
      table.setSelection(change.getAsInt());
    } finally {
      moving = false;
    }
    tellIfChanged(before);
  }

  /** Shows other rows, with the selection as near to its place as they allow. */
  void keepThrough(Runnable refresh) {
    int before = table.getSelectionIndex();
    refresh.run();
    table.select(Math.min(before, grid.rows().size() - 1));
    if (!moving && before >= 0) {
      tellIfChanged(before);
    }
  }

  private void tellIfChanged(int before) {
    int row = table.getSelectionIndex();
    if (row != before || selected() != known) {
      Event event = new Event();
      event.item = row < 0 ? null : table.getItem(row);
      table.notifyListeners(SWT.Selection, event);
    }
  }

  private @Nullable Form<?> selected() {
    int row = table.getSelectionIndex();
    return row < 0 || row >= grid.rows().size() ? null : grid.rows().row(row);
  }
}
