package dev.formbind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls a form's listeners: every one, even if one throws, or a control would go on showing an old
 * value. Each method takes the first exception so far and returns it, for the caller to throw last.
 */
final class Telling {
  private Telling() {}

  @SuppressWarnings("unchecked") // The slots of an engine are for fields of M.
  static <M> @Nullable RuntimeException edited(
      Engine<M> engine, Slot<?> slot, @Nullable RuntimeException thrown) {
    List<FormListener<M>> heard = engine.listeners;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).edited((Field<M, ?>) slot.field);
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return engine.parent == null ? thrown : edited(engine.parent.engine, engine.parent, thrown);
  }

  /** The fields' listeners first, then the form's, then a row's. */
  static <M> @Nullable RuntimeException changed(
      Engine<M> engine, @Nullable RuntimeException thrown) {
    if (engine.parent != null) {
      engine.parent.rowChanged(engine);
      thrown = changed(engine.parent.engine, thrown);
    } else {
      if (engine.audit != null && engine.ui != null) {
        engine.audit.update();
      }
      for (Slot<?> slot = engine.dequeue(); slot != null; slot = engine.dequeue()) {
        thrown = changed(slot, thrown);
      }
      if (engine.mailbox != null) {
        engine.mailbox.changed();
      }
    }
    List<FormListener<M>> heard = engine.listeners;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).changed();
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }

  private static @Nullable RuntimeException changed(
      Slot<?> slot, @Nullable RuntimeException thrown) {
    List<Runnable> heard = slot.listeners;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).run();
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }

  /** Rows first, since controls of their own may be bound to them. */
  static <M> @Nullable RuntimeException collect(
      Engine<M> engine, @Nullable RuntimeException thrown) {
    for (Slot<?> slot : engine.slots) {
      for (int i = 0; slot instanceof RowsSlot<?> list && i < list.rows.size(); i++) {
        thrown = collect(list.rows.get(i).engine, thrown);
      }
    }
    List<FormListener<M>> heard = engine.listeners;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).collect();
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }

  static @Nullable RuntimeException rejected(
      Engine<?> engine, List<Problem> problems, @Nullable RuntimeException thrown) {
    List<Problem> frozen = List.copyOf(problems);
    for (FormListener<?> listener : engine.listeners) {
      try {
        listener.rejected(frozen);
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }

  @SuppressWarnings("unchecked") // The model is the engine's own.
  static <M> @Nullable RuntimeException committed(
      Engine<M> engine, Object model, @Nullable RuntimeException thrown) {
    List<FormListener<M>> heard = engine.listeners;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).committed((M) model);
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }

  static <M> @Nullable RuntimeException closed(List<FormListener<M>> heard) {
    RuntimeException thrown = null;
    for (int i = 0; i < heard.size(); i++) {
      try {
        heard.get(i).closed();
      } catch (RuntimeException e) {
        thrown = Faults.first(thrown, e);
      }
    }
    return thrown;
  }
}
