package dev.formbind.javafx.table;

import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.adapter.Binding;
import dev.formbind.javafx.change.Changes;
import dev.formbind.javafx.control.FxControl;
import dev.formbind.layout.Editor;
import dev.formbind.layout.Grid;
import dev.formbind.type.BooleanType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table and the one editor among them. The table's own editing is not used: it
 * throws an edit away when the focus moves.
 *
 * @param <R> the model of a row
 */
final class Sheet<R> {
  final Grid<R> grid;
  final List<TableColumn<Form<R>, Object>> columns = new ArrayList<>();
  private final Binding<?> binding;
  private final TableView<Form<R>> table;
  private final Set<GridCell<R>> cells = Collections.newSetFromMap(new WeakHashMap<>());
  private final Changes whileEditing = new Changes();
  private @Nullable CellEditor editor;
  private Grid.@Nullable Position editing;

  Sheet(Binding<?> binding, Grid<R> grid, TableView<Form<R>> table) {
    this.binding = binding;
    this.grid = grid;
    this.table = table;
    for (int i = 0; i < grid.columns().size(); i++) {
      int index = i;
      TableColumn<Form<R>, Object> column = new TableColumn<>();
      // The order of the rows is part of the value, so it must be the one on show.
      column.setSortable(false);
      column.setReorderable(false);
      int characters = Editor.columns(grid.columns().get(i).type());
      column.setPrefWidth(9 * Math.max(grid.heading(i).length() + 4, characters));
      column.setCellFactory(unused -> newCell(index));
      columns.add(column);
    }
  }

  private GridCell<R> newCell(int column) {
    GridCell<R> cell = new GridCell<>(this, column);
    cells.add(cell);
    return cell;
  }

  boolean has(int row) {
    return row >= 0 && row < grid.rows().size();
  }

  void repaint() {
    List.copyOf(cells).forEach(GridCell::repaint);
  }

  @Nullable Node editorAt(int row, int column) {
    return new Grid.Position(row, column).equals(editing) ? editor() : null;
  }

  @Nullable Node editor() {
    return editor == null ? null : editor.node();
  }

  /** The cell that the keyboard is on; its row is -1 if there is none. */
  Grid.Position position() {
    TablePosition<?, ?> focused = table.getFocusModel().getFocusedCell();
    return editing != null
        ? editing
        : new Grid.Position(focused.getRow(), Math.max(0, focused.getColumn()));
  }

  /** Selects a cell, and scrolls to it if it is out of sight. */
  void select(int row, int column) {
    if (!has(row) || column >= columns.size()) {
      return;
    }
    table.getSelectionModel().clearAndSelect(row, columns.get(column));
    table.layout();
    if (table.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
      flow.scrollTo(row);
    }
  }

  /** Opens an editor on a cell, or flips it if it is a check box. */
  @SuppressWarnings("unchecked") // A BooleanType holds Booleans.
  void edit(int row, int column) {
    if (editorAt(row, column) != null) {
      return;
    }
    end(false);
    select(row, column);
    if (!has(row) || !grid.isEditable(row, column)) {
      return;
    }
    FieldState<?> cell = grid.cell(row, column);
    if (cell.type() instanceof BooleanType) {
      ((FieldState<Boolean>) cell).set(!Objects.equals(cell.get(), true));
      cell.leave();
      return;
    }
    CellEditor opened = CellEditor.open(binding, cell);
    editor = opened;
    editing = new Grid.Position(row, column);
    table.layout();
    repaint();
    table.applyCss();
    table.layout();
    opened.node().requestFocus();
    if (opened.node() instanceof TextField text) {
      text.selectAll();
    }
    // Later, since an editor that is scrolled away loses the focus in the middle of a layout.
    FxControl.onLeave(
        opened.node(), whileEditing, () -> Platform.runLater(() -> endIfLeft(opened)));
  }

  private void endIfLeft(CellEditor left) {
    if (left.equals(editor) && !left.node().isFocused()) {
      end(false);
    }
  }

  /** Ends the edit, if there is one, with the cell as it was before or as it is now. */
  void end(boolean restore) {
    CellEditor ending = editor;
    if (ending == null) {
      return;
    }
    whileEditing.undo();
    if (table.getScene() != null && ending.node().equals(table.getScene().getFocusOwner())) {
      table.requestFocus();
    }
    editor = null;
    editing = null;
    ending.edit().end(restore);
    repaint();
  }

  void close() {
    end(false);
    List.copyOf(cells).forEach(GridCell::release);
    columns.forEach(column -> column.setCellFactory(unused -> new TableCell<>()));
  }
}
