package dev.formbind;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares models by their bound values, for getters that hand out a new copy each time. */
final class Likeness {
  private Likeness() {}

  static <S> boolean of(Schema<S> schema, @Nullable S a, @Nullable S b) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    for (Field<S, ?> field : schema.fields()) {
      if (!in(field, a, b)) {
        return false;
      }
    }
    return true;
  }

  static <S, V> boolean in(Field<S, V> field, S a, S b) {
    V first = field.property.get(a);
    V second = field.property.get(b);
    if (field.type() instanceof RowsType<?> rows) {
      return ofRows(rows.schema(), (List<?>) first, (List<?>) second);
    }
    return Snapshot.same(field, first, second);
  }

  @SuppressWarnings("unchecked") // The lists are values of a RowsType<R>.
  static <R> boolean ofRows(Schema<R> schema, @Nullable List<?> a, @Nullable List<?> b) {
    if (a == null || b == null || a.size() != b.size()) {
      return a == null && b == null;
    }
    Iterator<?> others = b.iterator();
    for (Object row : a) {
      if (!of(schema, (R) row, (R) others.next())) {
        return false;
      }
    }
    return true;
  }
}
