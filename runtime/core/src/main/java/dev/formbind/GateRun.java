package dev.formbind;

import java.util.ArrayList;
import java.util.List;

/** Enables or shows a run of slots while a condition holds. */
final class GateRun<S> extends Watch<S> {
  private final List<Slot<?>> targets = new ArrayList<>();
  private final boolean hides;
  private boolean open = true;

  GateRun(Engine<?> engine, Gate<S> gate, Schema<S> schema, int offset) {
    super(engine, gate.condition(), schema, offset);
    hides = gate.hides();
    List<Field<S, ?>> fields =
        gate.member() instanceof Nested<S, ?> nested
            ? nested.fields()
            : List.of(Schema.whole(gate.member()));
    for (Field<S, ?> field : fields) {
      targets.add(engine.slots[offset + schema.indexOf(field)]);
    }
  }

  /** For a form's own model. Typed as a watch, so that verifying the caller loads neither class. */
  static <M> Watch<M> of(Engine<M> engine, Gate<M> gate) {
    return new GateRun<>(engine, gate, engine.schema, 0);
  }

  @Override
  void run() {
    for (Slot<?> input : inputs) {
      if (!input.isReadable()) {
        return;
      }
    }
    boolean holds;
    try {
      holds = condition.test.test(this);
    } catch (RuntimeException e) {
      // Stay open: a field that is wrongly disabled escapes validation.
      Faults.checkFailed(e, Secrets.mayBeIn(engine));
      holds = true;
    }
    setOpen(holds);
  }

  @Override
  void uninstall() {
    super.uninstall();
    setOpen(true);
  }

  private void setOpen(boolean holds) {
    if (holds == open) {
      return;
    }
    open = holds;
    int change = open ? -1 : 1;
    for (Slot<?> target : targets) {
      if (hides) {
        target.hidingGates += change;
      } else {
        target.closedGates += change;
      }
      engine.activityChanged(target);
    }
  }
}
