package dev.formbind.demo.report;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Rows;
import dev.formbind.RowsType;
import dev.formbind.Schema;
import java.util.ArrayList;
import java.util.List;

/** Any model as lines of text, read back through its schema. */
public final class Report {
  private Report() {}

  /** One line for each field, and for each row of a list. Secrets are left out. */
  public static <M> List<String> of(Schema<M> schema, M model) {
    try (Form<M> form = schema.form()) {
      form.load(model);
      return lines(form);
    }
  }

  @SuppressWarnings("unchecked") // A RowsType holds a list.
  private static <M, R> List<String> lines(Form<M> form) {
    List<String> lines = new ArrayList<>();
    for (Field<M, ?> field : form.schema().fields()) {
      if (field.type() instanceof RowsType<?>) {
        Rows<R> rows = form.rows((Field<M, List<R>>) field);
        for (int i = 0; i < rows.size(); i++) {
          lines.add(field.name() + "[" + i + "]: " + String.join(", ", lines(rows.row(i))));
        }
      } else {
        lines.add(field.name() + " = " + (field.type().isSecret() ? "(secret)" : form.text(field)));
      }
    }
    return lines;
  }
}
