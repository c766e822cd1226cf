package dev.formbind.swing.table;

import dev.formbind.layout.Grid;
import dev.formbind.swing.look.Plain;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** A grid's text for a table. It holds nothing, so its cost does not grow with the rows. */
@SuppressWarnings("serial") // Never serialized.
final class GridModel extends AbstractTableModel {
  private final Grid<?> grid;

  GridModel(Grid<?> grid) {
    this.grid = grid;
  }

  @Override
  public int getRowCount() {
    return grid.rows().size();
  }

  @Override
  public int getColumnCount() {
    return grid.columns().size();
  }

  @Override
  public String getColumnName(int column) {
    return Plain.text(grid.heading(column));
  }

  @Override
  public Object getValueAt(int row, int column) {
    return grid.text(row, column);
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return grid.isEditable(row, column);
  }

  /** For the application. An editor has passed each key in already, and gives null. */
  @Override
  public void setValueAt(@Nullable Object text, int row, int column) {
    if (text != null) {
      grid.cell(row, column).setText(text.toString());
      grid.cell(row, column).leave();
    }
  }
}
