package dev.formbind.docs.forms;

import dev.formbind.Rows;
import dev.formbind.swing.SwingBinding;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** Controls for the selected row of a table. */
final class ExtraDetail {
  final JTextField item = new JTextField();
  final JSpinner count = new JSpinner();
  private @Nullable SwingBinding<Extra> detail;

  void follow(JTable table, Rows<Extra> extras) {
    table
        .getSelectionModel()
        .addListSelectionListener(event -> show(extras, table.getSelectedRow()));
  }

  // snippet: forms-detail
  void show(Rows<Extra> extras, int selected) {
    if (selected >= 0) {
      if (detail != null) {
        detail.unbind();
      }
      detail =
          SwingBinding.of(extras.row(selected))
              .bind(ExtraBinder.ITEM, item)
              .bind(ExtraBinder.COUNT, count);
    }
  }
  // end snippet
}
