package dev.formbind.swing.table;

import dev.formbind.FieldState;
import dev.formbind.FieldType;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.CellEdit;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.layout.Grid;
import dev.formbind.swing.control.ComboControl;
import dev.formbind.swing.control.TextControl;
import dev.formbind.swing.control.ToggleControl;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import javax.swing.AbstractCellEditor;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.border.CompoundBorder;
import javax.swing.table.TableCellEditor;
import org.jspecify.annotations.Nullable;

/**
 * Edits a cell with a control linked to its field, so every key is filtered and judged as anywhere
 * else. Invalid text may be left behind, marked. Cancelling puts back what the cell held.
 */
@SuppressWarnings("serial") // Never serialized.
final class CellEditor extends AbstractCellEditor implements TableCellEditor {
  private final Binding<?> binding;
  private final Grid<?> grid;
  private @Nullable CellEdit<?> session;

  CellEditor(Binding<?> binding, Grid<?> grid) {
    this.binding = binding;
    this.grid = grid;
  }

  @Override
  public boolean isCellEditable(@Nullable EventObject event) {
    if (event instanceof MouseEvent click && click.getSource() instanceof JTable table) {
      int column = table.convertColumnIndexToModel(table.columnAtPoint(click.getPoint()));
      FieldType<?> type = grid.columns().get(column).type();
      return click.getClickCount() >= 2
          || type instanceof BooleanType
          || type instanceof ChoiceType<?>;
    }
    // Swing would start editing on any key, Escape and the dialog's shortcuts included.
    return !(event instanceof KeyEvent key)
        || (!Character.isISOControl(key.getKeyChar())
            && key.getKeyChar() != KeyEvent.CHAR_UNDEFINED
            && key.isAltDown() == key.isControlDown()
            && !key.isMetaDown())
        || key.getKeyCode() == KeyEvent.VK_BACK_SPACE;
  }

  @Override
  public Component getTableCellEditorComponent(
      JTable table, @Nullable Object value, boolean selected, int row, int column) {
    end(false);
    JComponent component = open(grid.cell(row, table.convertColumnIndexToModel(column)), table);
    component.applyComponentOrientation(table.getComponentOrientation());
    if (component instanceof JTextField text) {
      text.selectAll();
    }
    return component;
  }

  @SuppressWarnings("unchecked") // A BooleanType holds Booleans.
  private <V> JComponent open(FieldState<V> cell, JTable table) {
    JComponent component;
    ControlAdapter<V> control;
    if (cell.type() instanceof BooleanType) {
      JCheckBox box = new JCheckBox();
      box.setHorizontalAlignment(SwingConstants.CENTER);
      box.setBackground(table.getSelectionBackground());
      component = box;
      control = (ControlAdapter<V>) new ToggleControl(box);
    } else if (cell.type() instanceof ChoiceType<?>) {
      JComboBox<V> combo = new JComboBox<>();
      component = combo;
      control = new ComboControl<>(combo);
    } else {
      JTextField text = cell.type().isSecret() ? new JPasswordField() : new JTextField();
      text.setHorizontalAlignment(
          CellRenderer.isNumber(cell.type()) ? SwingConstants.TRAILING : SwingConstants.LEADING);
      text.setBorder(
          new CompoundBorder(
              BorderFactory.createLineBorder(table.getSelectionBackground()),
              BorderFactory.createEmptyBorder(0, 2, 0, 2)));
      component = text;
      control = new TextControl<>(text);
    }
    component.setFont(table.getFont());
    session = CellEdit.begin(binding, cell, control);
    return component;
  }

  @Override
  public @Nullable Object getCellEditorValue() {
    return null;
  }

  @Override
  public boolean stopCellEditing() {
    end(false);
    return super.stopCellEditing();
  }

  /** Ends the edit, if there is one, with the cell as it was before or as it is now. */
  void end(boolean restore) {
    CellEdit<?> ending = session;
    session = null;
    if (ending != null) {
      ending.end(restore);
    }
  }
}
