package dev.formbind;

import java.util.Collections;
import java.util.List;
import java.util.WeakHashMap;

/** What is stopped and who is told, as a row leaves its list or a form closes. */
final class Ending {
  private Ending() {}

  /** Has the controls of a row hear that it has left its list, or come back. */
  static void setDropped(Engine<?> row, boolean dropped) {
    if (row.dropped == dropped) {
      return;
    }
    row.dropped = dropped;
    closeWithRoot(row);
    for (Slot<?> slot : row.slots) {
      row.touch(slot);
      for (int i = 0; slot instanceof RowsSlot<?> list && i < list.rows.size(); i++) {
        setDropped(list.rows.get(i).engine, dropped);
      }
    }
  }

  /** A dropped row is in no list, but what listens to it must still hear the form close. */
  static void closeWithRoot(Engine<?> row) {
    if (!row.listeners.isEmpty() && row.dropped) {
      if (row.root.strays == null) {
        row.root.strays = Collections.newSetFromMap(new WeakHashMap<>());
      }
      row.root.strays.add(row);
    }
  }

  /** Stops every slow check. */
  static void cancelErrands(Engine<?> engine) {
    for (Watch<?> watch : engine.watches) {
      if (watch instanceof RuleRun<?> rule) {
        rule.cancel();
      }
    }
    for (Slot<?> slot : engine.slots) {
      if (slot instanceof RowsSlot<?> rows) {
        rows.cancelErrands();
      }
    }
  }

  static <M> void close(Engine<M> engine) {
    engine.closed = true;
    List<FormListener<M>> heard = engine.listeners;
    engine.listeners = List.of();
    cancelErrands(engine);
    if (engine.liveMode != null) {
      engine.liveMode.unwatch();
    }
    RuntimeException thrown = Telling.closed(heard);
    for (Slot<?> slot : engine.slots) {
      slot.dispose();
    }
    if (engine.strays != null) {
      List.copyOf(engine.strays).forEach(Ending::close);
    }
    if (engine.mailbox != null) {
      engine.mailbox.changed();
    }
    Faults.rethrow(thrown);
  }
}
