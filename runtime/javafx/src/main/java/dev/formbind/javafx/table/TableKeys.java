package dev.formbind.javafx.table;

import dev.formbind.RowCommand;
import dev.formbind.javafx.change.Changes;
import dev.formbind.layout.Grid;
import dev.formbind.type.BooleanType;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventTarget;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Works a table and its cell editor from the keyboard. */
final class TableKeys {
  private static final Map<KeyCombination, RowCommand> COMMANDS =
      Map.of(
          new KeyCodeCombination(KeyCode.INSERT), RowCommand.ADD,
          new KeyCodeCombination(KeyCode.DELETE, KeyCombination.SHORTCUT_DOWN), RowCommand.REMOVE,
          new KeyCodeCombination(KeyCode.UP, KeyCombination.ALT_DOWN), RowCommand.UP,
          new KeyCodeCombination(KeyCode.DOWN, KeyCombination.ALT_DOWN), RowCommand.DOWN);

  private final TableView<?> table;
  private final Sheet<?> sheet;
  private final Consumer<RowCommand> run;
  private @Nullable KeyEvent lastPress;

  TableKeys(TableView<?> table, Sheet<?> sheet, Consumer<RowCommand> run) {
    this.table = table;
    this.sheet = sheet;
    this.run = run;
  }

  void install(Changes changes) {
    changes.filter(table, KeyEvent.KEY_PRESSED, this::pressed);
    changes.filter(table, KeyEvent.KEY_TYPED, this::typed);
  }

  private void pressed(KeyEvent key) {
    lastPress = key;
    if (sheet.editor() != null) {
      pressedInEditor(key);
    } else if (key.getCode() == KeyCode.F2) {
      key.consume();
      sheet.edit(sheet.position().row(), sheet.position().column());
    } else if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.ESCAPE) {
      // These are the dialog's, and the table would swallow them.
      key.consume();
      EventTarget parent = Objects.requireNonNullElse(table.getParent(), table.getScene());
      Event.fireEvent(parent, key.copyFor(parent, parent));
    } else {
      COMMANDS.forEach(
          (keys, command) -> {
            if (keys.match(key)) {
              key.consume();
              run.accept(command);
            }
          });
    }
  }

  private void pressedInEditor(KeyEvent key) {
    KeyCode code = key.getCode();
    if (code != KeyCode.ENTER && code != KeyCode.ESCAPE && code != KeyCode.TAB) {
      return;
    }
    key.consume();
    Grid.Position at = sheet.position();
    sheet.end(code == KeyCode.ESCAPE);
    if (code == KeyCode.TAB) {
      int width = sheet.columns.size();
      int next = Math.max(0, at.row() * width + at.column() + (key.isShiftDown() ? -1 : 1));
      sheet.select(next / width, next % width);
    }
  }

  /** A character starts an edit. The space bar also flips a check box and opens a choice. */
  private void typed(KeyEvent key) {
    String character = key.getCharacter();
    Grid.Position at = sheet.position();
    if (sheet.editor() != null
        || !sheet.has(at.row())
        || character.isEmpty()
        || Character.isISOControl(character.charAt(0))
        || key.isAltDown() != key.isControlDown()
        || key.isMetaDown()) {
      return;
    }
    key.consume();
    if (character.equals(" ")) {
      sheet.edit(at.row(), at.column());
    } else if (!(sheet.grid.cell(at.row(), at.column()).type() instanceof BooleanType)) {
      KeyEvent press = lastPress;
      sheet.edit(at.row(), at.column());
      if (sheet.editor() instanceof TextField text) {
        if (press != null && press.getCode() == KeyCode.DECIMAL) {
          text.fireEvent(press.copyFor(text, text));
        }
        text.replaceSelection(character);
      }
    }
    if (sheet.editor() instanceof ComboBox<?> combo) {
      combo.show();
    }
  }
}
