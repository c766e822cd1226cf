package dev.formbind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a new form its slots, and connects them to the schema's nested models and rules. */
final class Wiring {
  private Wiring() {}

  @SuppressWarnings("unchecked") // A RowsType<R> is the type of a List<R>.
  static <V, R> Slot<?> slot(Engine<?> engine, Field<?, V> field) {
    return field.type() instanceof RowsType<?> rows
        ? new RowsSlot<>(engine, (Field<?, List<R>>) field, (Schema<R>) rows.schema())
        : new Slot<>(engine, field);
  }

  static <S> void connect(Engine<?> engine, Schema<S> scope, int offset, @Nullable Group group) {
    int at = offset;
    for (int i = 0; i < scope.members.size(); i++) {
      if (scope.members.get(i) instanceof Nested<S, ?> nested) {
        Group inner = new Group(engine, group, nested, at, hasTwin(scope, nested));
        engine.groups = Traits.plus(engine.groups, inner);
        connect(engine, nested.schema, at, inner);
        at = inner.to;
      } else {
        engine.slots[at++].group = group;
      }
    }
    for (int i = 0; i < scope.gates.size(); i++) {
      new GateRun<>(engine, scope.gates.get(i), scope, offset).install();
    }
    for (int i = 0; i < scope.rules.size(); i++) {
      new RuleRun<>(engine, scope.rules.get(i), scope, offset, group).install();
    }
  }

  private static <S> boolean hasTwin(Schema<S> scope, Nested<S, ?> nested) {
    for (Member<S> member : scope.members) {
      if (member != nested
          && member instanceof Nested<S, ?> other
          && other.schema == nested.schema) {
        return true;
      }
    }
    return false;
  }
}
