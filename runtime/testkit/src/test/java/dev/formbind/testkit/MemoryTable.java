package dev.formbind.testkit;

import dev.formbind.FieldState;
import dev.formbind.RowCommand;
import dev.formbind.layout.Grid;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table, which links an editor to one cell at a time. */
final class MemoryTable<V> extends MemoryWidget<V> {
  private Grid<?> grid;
  private MemoryText<?> editor;
  private int selected = -1;

  MemoryTable(MemoryWindow window) {
    super(window);
  }

  @Override
  @SuppressWarnings("unchecked") // The contract gives a table a list.
  public void configure(FieldState<V> field) {
    grid = Grid.of((FieldState<List<Object>>) field);
    for (RowCommand command : RowCommand.values()) {
      window.buttons.put(
          command.text(field.form().locale()),
          () -> {
            closeEditor();
            selected = grid.run(command, selected);
          });
    }
  }

  @Override
  public void showValue(FieldState<V> field) {}

  @Override
  MemoryText<?> editor() {
    return editor;
  }

  @Override
  public String text() {
    return String.join("\n", items());
  }

  @Override
  public List<String> items() {
    return IntStream.range(0, grid.rows().size())
        .mapToObj(
            row ->
                IntStream.range(0, grid.columns().size())
                    .mapToObj(column -> grid.text(row, column))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Override
  public void editCell(int row, int column) {
    closeEditor();
    selected = row;
    editor = editorOf(grid.cell(row, column));
    select(0, editor.text().length());
  }

  @Override
  public void collect() {
    closeEditor();
  }

  @Override
  void focusLeft() {
    closeEditor();
    super.focusLeft();
  }

  private <C> MemoryText<C> editorOf(FieldState<C> cell) {
    MemoryText<C> text = new MemoryText<>(window, Widget.TEXT);
    window.binding.link(cell, text);
    return text;
  }

  private void closeEditor() {
    if (editor != null) {
      editor.focusLeft();
      editor.link.close();
      editor = null;
    }
  }
}
