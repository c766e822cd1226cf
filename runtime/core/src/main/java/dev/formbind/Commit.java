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

  /** Commits all the forms or none. */
  static boolean run(List<? extends Engine<?>> engines) {
    if (!prepare(engines, null)) {
      return false;
    }
    Engine<?> failed = null;
    for (int i = 0; failed == null && i < engines.size(); i++) {
      failed = engines.get(i).isValid() ? null : engines.get(i);
    }
    if (failed == null) {
      failed = write(engines);
    }
    for (int i = 0; i < engines.size(); i++) {
      Engine<?> engine = engines.get(i);
      if (failed == null) {
        Loading.sync(engine, Slot.Sync.COMMIT);
        if (engine.live && engine.liveMode != null) {
          engine.liveMode.watch();
        }
      } else {
        Showing.revealAll(engine);
      }
      engine.publish();
    }
    if (failed != null) {
      announceRejection(failed, failed.problems());
      return false;
    }
    for (int i = 0; i < engines.size(); i++) {
      announceCommit(engines.get(i));
    }
    return true;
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
    engine.publish();
    if (problems.stream().noneMatch(Problem::isError)) {
      return true;
    }
    announceRejection(engine, problems);
    return false;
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
      Engine<?> engine = engines.get(i);
      if (engine.waiting) {
        return false;
      }
      for (int j = 0; j < engine.listeners.size(); j++) {
        engine.listeners.get(j).collect();
      }
    }
    for (int i = 0; i < engines.size(); i++) {
      retry(engines.get(i));
      engines.get(i).settle();
    }
    long epochs = epochs(engines);
    for (int i = 0; i < engines.size(); i++) {
      Engine<?> engine = engines.get(i);
      while (mustWait(engine, only)) {
        if (!await(engines, engine) || epochs(engines) != epochs) {
          return false;
        }
        engine.settle();
      }
    }
    return true;
  }

  private static boolean mustWait(Engine<?> engine, @Nullable List<Slot<?>> only) {
    if (only == null) {
      // With an error already known there is no reason to keep the user waiting.
      return engine.isPending() && engine.isValid();
    }
    return (engine.audit != null && engine.audit.isStarting())
        || only.stream().anyMatch(Slot::isPending);
  }

  private static boolean await(List<? extends Engine<?>> engines, Engine<?> engine) {
    engines.forEach(each -> each.waiting = true);
    try {
      engine.publish();
      return engine.mailbox().awaitChange() && engines.stream().noneMatch(each -> each.closed);
    } finally {
      engines.forEach(each -> each.waiting = false);
    }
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

  private static void announceRejection(Engine<?> engine, List<Problem> problems) {
    List<Problem> frozen = List.copyOf(problems);
    for (FormListener<?> listener : engine.listeners) {
      listener.rejected(frozen);
    }
  }

  private static <M> void announceCommit(Engine<M> engine) {
    List<FormListener<M>> heard = engine.listeners;
    for (int i = 0; i < heard.size(); i++) {
      heard.get(i).committed(Objects.requireNonNull(engine.model));
    }
  }
}
