package dev.formbind.swing.table;

import dev.formbind.RowCommand;
import dev.formbind.swing.change.Changes;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;

/** The keys by which a table is used without a mouse. */
final class TableKeys {
  private TableKeys() {}

  static void install(JTable table, Changes changes, Consumer<RowCommand> run) {
    BiConsumer<String, Runnable> bind =
        (key, action) ->
            changes.bindKey(
                table,
                JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT,
                KeyStroke.getKeyStroke(key),
                action);
    bind.accept("INSERT", () -> run.accept(RowCommand.ADD));
    bind.accept("control DELETE", () -> run.accept(RowCommand.REMOVE));
    bind.accept("alt UP", () -> run.accept(RowCommand.UP));
    bind.accept("alt DOWN", () -> run.accept(RowCommand.DOWN));
    bind.accept("TAB", () -> tab(table, 1));
    bind.accept("shift TAB", () -> tab(table, -1));
    changes.bindKey(
        table, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke("SPACE"), () -> press(table));
  }

  static void stopEditing(JTable table) {
    if (table.isEditing()) {
      table.getCellEditor().stopCellEditing();
    }
  }

  /** Goes from cell to cell and then out, where Swing would go round for ever. */
  private static void tab(JTable table, int direction) {
    stopEditing(table);
    int columns = table.getColumnCount();
    int from = table.getSelectedRow() < 0 ? -1 : table.getSelectedRow() * columns + column(table);
    int to = from + direction;
    if (to >= 0 && to < table.getRowCount() * columns) {
      table.changeSelection(to / columns, to % columns, false, false);
    } else if (direction > 0) {
      table.transferFocus();
    } else {
      table.transferFocusBackward();
    }
  }

  private static void press(JTable table) {
    if (table.getSelectedRow() >= 0 && table.editCellAt(table.getSelectedRow(), column(table))) {
      if (table.getEditorComponent() instanceof JCheckBox box) {
        box.setSelected(!box.isSelected());
        stopEditing(table);
      } else {
        table.getEditorComponent().requestFocusInWindow();
      }
    }
  }

  static int column(JTable table) {
    return Math.max(0, table.getColumnModel().getSelectionModel().getLeadSelectionIndex());
  }
}
