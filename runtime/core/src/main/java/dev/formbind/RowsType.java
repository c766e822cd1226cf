package dev.formbind;

import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A list of models, edited as the {@link Rows} of a table.
 *
 * @param <R> the model of a row
 */
public final class RowsType<R> extends FieldType<List<R>> {
  private final Schema<R> schema;

  private RowsType(Schema<R> schema) {
    this.schema = schema;
  }

  /** A list whose rows have the given fields. */
  public static <R> RowsType<R> of(Schema<R> schema) {
    return new RowsType<>(Objects.requireNonNull(schema, "schema"));
  }

  /** The definition of a row. */
  public Schema<R> schema() {
    return schema;
  }

  @Override
  public Class<?> valueClass() {
    return List.class;
  }

  /** The number of rows. */
  @Override
  public String format(List<R> value, Locale locale) {
    return Integer.toString(value.size());
  }

  @Override
  public Reading<List<R>> parse(String text, Locale locale) {
    return Reading.failed(Message.of("not-text"));
  }

  @Override
  public List<R> blank() {
    return List.of();
  }

  @Override
  public boolean isEmpty(List<R> value) {
    return value.isEmpty();
  }

  /** Whether the lists hold the very same objects: equal entities may differ in bound fields. */
  @Override
  public boolean same(List<R> a, List<R> b) {
    if (a.size() != b.size()) {
      return false;
    }
    java.util.Iterator<R> others = b.iterator();
    for (R row : a) {
      if (row != others.next()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<R> copy(List<R> value) {
    return new ArrayList<>(value);
  }
}
