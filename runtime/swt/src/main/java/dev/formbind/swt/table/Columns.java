package dev.formbind.swt.table;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** The widths of a table's columns, none of which cuts its heading. */
public final class Columns {
  private static final int PADDING = 20;
  private static final int LEAST = 64;

  private Columns() {}

  /** Stretches or squeezes the columns to the table's width, in proportion. */
  public static void shareWidth(Table table) {
    int room = table.getClientArea().width - 2;
    int used = Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    int left = room;
    for (int i = 0; room > 0 && used > 0 && i < table.getColumnCount(); i++) {
      setWidth(table.getColumn(i), table.getColumn(i).getWidth() * room / used);
      left -= table.getColumn(i).getWidth();
    }
    // What a heading took beyond its share comes from the columns that can spare it.
    for (int i = 0; room > 0 && left < 0 && i < table.getColumnCount(); i++) {
      TableColumn column = table.getColumn(i);
      int before = column.getWidth();
      setWidth(column, before + left);
      left += before - column.getWidth();
    }
  }

  /** Gives a column a width, or that of its heading if this is more. */
  static void setWidth(TableColumn column, int width) {
    // GTK draws headings in bold.
    FontData[] data = column.getParent().getFont().getFontData();
    Arrays.stream(data).forEach(face -> face.setStyle(SWT.BOLD));
    Font bold = new Font(column.getDisplay(), data);
    GC gc = new GC(column.getParent());
    gc.setFont(bold);
    int heading = gc.textExtent(column.getText()).x + PADDING;
    gc.dispose();
    bold.dispose();
    column.setWidth(Math.max(width, Math.max(LEAST, heading)));
  }
}
