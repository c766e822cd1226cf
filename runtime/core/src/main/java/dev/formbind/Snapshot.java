package dev.formbind;

import org.jspecify.annotations.Nullable;

/**
 * The bound values of one model before a commit. All are kept, not just those about to be written,
 * because one setter may change another's property.
 */
final class Snapshot<S> {
  private final Schema<S> schema;
  private final S model;

  /** For each member, the object that the model held, and then a copy that setters cannot reach. */
  private final @Nullable Object[] saved;

  Snapshot(Schema<S> schema, S model) {
    this.schema = schema;
    this.model = model;
    saved = new Object[schema.members.size() * 2];
    for (int i = 0; i < schema.members.size(); i++) {
      save(Schema.whole(schema.members.get(i)), i);
    }
  }

  private <V> void save(Field<S, V> field, int index) {
    V value = isRestorable(field) ? field.property.get(model) : null;
    saved[2 * index] = value;
    saved[2 * index + 1] = value == null ? null : field.type().copy(value);
  }

  /** Returns whether the model is as it was. */
  boolean restore() {
    // Twice, since a setter may accept its old value only once the others are back, or disturb
    // them.
    restoreAll();
    return restoreAll();
  }

  private boolean restoreAll() {
    boolean whole = true;
    for (int i = schema.members.size() - 1; i >= 0; i--) {
      whole &= restore(Schema.whole(schema.members.get(i)), i);
    }
    return whole;
  }

  @SuppressWarnings("unchecked") // Saved from this field.
  private <V> boolean restore(Field<S, V> field, int index) {
    V original = (V) saved[2 * index];
    V copy = (V) saved[2 * index + 1];
    try {
      if (isRestorable(field) && !same(field, field.property.get(model), copy)) {
        boolean reusable =
            field.property.write() == Property.Write.SETTER && same(field, original, copy);
        Assembly.write(field.property, model, reusable ? original : copy);
      }
      return true;
    } catch (Exception e) {
      return false;
    }
  }

  private static boolean isRestorable(Field<?, ?> field) {
    Property.Write how = field.property.write();
    return how == Property.Write.SETTER || how == Property.Write.IN_PLACE;
  }

  static <V> boolean same(Field<?, V> field, @Nullable V a, @Nullable V b) {
    return a == b || (a != null && b != null && field.type().same(a, b));
  }
}
