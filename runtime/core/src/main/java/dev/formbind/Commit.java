package dev.formbind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a commit: collect from the editors, wait for slow checks, judge, write, read back.
 */
final class Commit {
  private Commit() {}

  /**
   * Commits all the forms or none.
   *
   * @return the models as committed, though a listener may have loaded others since; or null
   */
  static @Nullable List<Object> run(List<? extends Engine<?>> engines) {
    if (!prepare(engines, null)) {
      return null;
    }
    Engine<?> failed = null;
    for (int i = 0; failed == null && i < engines.size(); i++) {
      failed = engines.get(i).isValid() ? null : engines.get(i);
    }
    if (failed == null) {
      failed = write(engines);
    }
    List<Object> models = new ArrayList<>(engines.size());
    for (int i = 0; i < engines.size(); i++) {
      Engine<?> engine = engines.get(i);
      if (failed == null) {
        models.add(Objects.requireNonNull(engine.model));
        Loading.sync(engine, Slot.Sync.COMMIT);
        if (engine.liveMode != null) {
          engine.liveMode.watch();
        }
      } else {
        Showing.revealAll(engine);
      }
    }
    RuntimeException thrown = null;
    for (int i = 0; i < engines.size(); i++) {
      thrown = Telling.changed(engines.get(i), thrown);
    }
    if (failed != null) {
      thrown = Telling.rejected(failed, failed.problems(), thrown);
    }
    for (int i = 0; i < models.size(); i++) {
      thrown = Telling.committed(engines.get(i), models.get(i), thrown);
    }
    Faults.rethrow(thrown);
    return failed == null ? models : null;
  }

  /** Judges some fields as a commit would, and writes nothing. */
  static boolean review(Engine<?> engine, List<Slot<?>> slots) {
    if (!prepare(List.of(engine), slots)) {
      return false;
    }
    List<Problem> problems = new ArrayList<>();
    for (Slot<?> slot : slots) {
      slot.reveal();
      slot.collect(problems);
    }
    RuntimeException thrown = Telling.changed(engine, null);
    boolean passed = problems.stream().noneMatch(Problem::isError);
    Faults.rethrow(passed ? thrown : Telling.rejected(engine, problems, thrown));
    return passed;
  }

  private static @Nullable Engine<?> write(List<? extends Engine<?>> engines) {
    setWriting(engines, true);
    try {
      return new Transaction(Transaction.Scope.VALID).run(engines);
    } finally {
      setWriting(engines, false);
    }
  }

  private static void setWriting(List<? extends Engine<?>> engines, boolean writing) {
    for (int i = 0; i < engines.size(); i++) {
      LiveMode<?> liveMode = engines.get(i).liveMode;
      if (liveMode != null) {
        liveMode.setWriting(writing);
      }
    }
  }

  /**
   * Gets every verdict in. Returns false if the user went on typing, cancelled or pressed OK again
   * meanwhile: what they asked to commit is then no longer what they see.
   */
  private static boolean prepare(List<? extends Engine<?>> engines, @Nullable List<Slot<?>> only) {
    for (int i = 0; i < engines.size(); i++) {
      if (engines.get(i).waiting) {
        return false;
      }
    }
    RuntimeException thrown = null;
    for (int i = 0; i < engines.size(); i++) {
      thrown = Telling.collect(engines.get(i), thrown);
    }
    // An editor may still hold what the user sees, so nothing is written without it.
    Faults.rethrow(thrown);
    for (int i = 0; i < engines.size(); i++) {
      retry(engines.get(i));
      engines.get(i).settle();
    }
    long epochs = epochs(engines);
    // All are asked anew each time: one may start a check while another is waited for.
    for (Engine<?> busy = busy(engines, only); busy != null; busy = busy(engines, only)) {
      if (!await(engines, busy, only, epochs)) {
        return false;
      }
      engines.forEach(Engine::settle);
    }
    return !isOvertaken(engines, epochs);
  }

  /** A form whose verdict must be waited for, or null. */
  private static @Nullable Engine<?> busy(
      List<? extends Engine<?>> engines, @Nullable List<Slot<?>> only) {
    Engine<?> busy = null;
    for (int i = 0; i < engines.size(); i++) {
      Engine<?> engine = engines.get(i);
      // With an error already known there is no reason to keep the user waiting.
      if (engine.closed || (only == null && !engine.isValid())) {
        return null;
      }
      if (busy == null && (only == null ? engine.isPending() : isPending(engine, only))) {
        busy = engine;
      }
    }
    return busy;
  }

  private static boolean isPending(Engine<?> engine, List<Slot<?>> only) {
    return (engine.audit != null && engine.audit.isStarting())
        || only.stream().anyMatch(Slot::isPending);
  }

  private static boolean await(
      List<? extends Engine<?>> engines,
      Engine<?> engine,
      @Nullable List<Slot<?>> only,
      long epochs) {
    engines.forEach(each -> each.waiting = true);
    try {
      engine.publish();
      // A listener may have picked up the answer or closed the form, and then nothing will come.
      boolean over = isOvertaken(engines, epochs) || busy(engines, only) != engine;
      return (over || engine.mailbox().awaitChange()) && !isOvertaken(engines, epochs);
    } finally {
      engines.forEach(each -> each.waiting = false);
    }
  }

  private static boolean isOvertaken(List<? extends Engine<?>> engines, long epochs) {
    for (int i = 0; i < engines.size(); i++) {
      if (engines.get(i).closed) {
        return true;
      }
    }
    return epochs(engines) != epochs;
  }

  private static long epochs(List<? extends Engine<?>> engines) {
    long sum = 0;
    for (int i = 0; i < engines.size(); i++) {
      sum += engines.get(i).epoch;
    }
    return sum;
  }

  /** Gives a second chance to what refused, failed or timed out, and ends every debounce. */
  private static void retry(Engine<?> engine) {
    engine.general.failure = null;
    if (engine.audit != null) {
      // Unbound state, the clock or a database may have changed since the last edit.
      engine.audit.stale = true;
    }
    for (int i = 0; i < engine.watches.size(); i++) {
      if (engine.watches.get(i) instanceof RuleRun<?> rule) {
        rule.hurry();
      }
    }
    for (Slot<?> slot : engine.slots) {
      if (slot instanceof RowsSlot<?> list) {
        for (RowsSlot.Row<?> row : list.rows) {
          retry(row.engine);
        }
        list.recount();
      }
      if (slot.refused != null) {
        slot.refused = null;
        engine.touch(slot);
      }
    }
  }
}
