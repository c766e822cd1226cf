package dev.formbind;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Keeps a form and its model in step, in both directions, without echoes. */
final class LiveMode<M> {
  /** Listeners that answer every write with another edit must not hang the form. */
  private static final int MOST_ROUNDS = 8;

  private final Engine<M> engine;
  private final IdentityHashMap<Object, Subscription> watched = new IdentityHashMap<>();
  private final Mailbox mailbox;
  private final Thread home = Thread.currentThread();
  private final AtomicBoolean refreshPosted = new AtomicBoolean();
  private boolean writing;

  LiveMode(Engine<M> engine) {
    this.engine = engine;
    this.mailbox = engine.mailbox();
  }

  /** Writes what can be written, and then any edits that the model's listeners made in answer. */
  void write() {
    for (int round = 0; round < MOST_ROUNDS && !engine.closed; round++) {
      int epoch = engine.epoch;
      write(false);
      if (engine.epoch == epoch) {
        return;
      }
    }
  }

  /** Puts the loaded values back into the model. */
  void undo() {
    write(true);
    if (engine.isDirty()) {
      // One setter has changed another's property on the way.
      engine.revert();
      write(true);
    }
  }

  private void write(boolean everything) {
    Audit audit = everything ? null : engine.audit;
    if (writing || engine.model == null) {
      return;
    }
    if (audit != null) {
      audit.update();
      if (audit.isStarting()) {
        return;
      }
    }
    writing = true;
    try {
      // A refused field now has an error, so the next try goes on without it.
      int tries = engine.slots.length;
      while (transaction(everything, audit).run(List.of(engine)) != null) {
        if (everything || engine.general.failure != null || tries-- == 0) {
          return;
        }
      }
      Loading.sync(engine, Slot.Sync.LIVE_WRITE);
      watch();
    } finally {
      writing = false;
    }
  }

  private Transaction transaction(boolean everything, @Nullable Audit audit) {
    Transaction transaction =
        new Transaction(everything ? Transaction.Scope.EVERYTHING : Transaction.Scope.SETTLED);
    if (audit != null && (!engine.isValid() || engine.isPending())) {
      transaction.holdBack(Blame.harmfulEdits(engine, audit, transaction::admits));
    }
    return transaction;
  }

  /** While a commit writes to the model, the events that it causes are not news. */
  void setWriting(boolean writing) {
    this.writing = writing;
  }

  /** Listens to exactly the models that the form now shows. */
  void watch() {
    if (!engine.live || engine.closed) {
      unwatch();
      return;
    }
    IdentityHashMap<Object, Subscription> before = new IdentityHashMap<>(watched);
    watched.clear();
    watch(engine.schema, engine.model, before);
    before.values().forEach(Subscription::close);
  }

  void unwatch() {
    watched.values().forEach(Subscription::close);
    watched.clear();
  }

  private <S> void watch(
      Schema<S> schema, @Nullable S model, IdentityHashMap<Object, Subscription> before) {
    if (model == null || watched.containsKey(model)) {
      return;
    }
    Subscription subscription = before.remove(model);
    if (subscription == null && schema.access != null) {
      subscription = schema.access.observe(model, this::modelChanged);
    }
    if (subscription != null) {
      watched.put(model, subscription);
    }
    for (Member<S> member : schema.members) {
      if (member instanceof Nested<S, ?> nested) {
        watchNested(nested, model, before);
      } else if (member instanceof Field<S, ?> field && field.type() instanceof RowsType<?> rows) {
        watchRows(rows.schema(), (List<?>) field.property.get(model), before);
      }
    }
  }

  private <S, N> void watchNested(
      Nested<S, N> nested, S model, IdentityHashMap<Object, Subscription> before) {
    watch(nested.schema, nested.whole.property.get(model), before);
  }

  @SuppressWarnings("unchecked") // The list is the value of a RowsType<R>.
  private <R> void watchRows(
      Schema<R> schema, @Nullable List<?> rows, IdentityHashMap<Object, Subscription> before) {
    if (rows != null) {
      rows.forEach(row -> watch(schema, (R) row, before));
    }
  }

  private void modelChanged() {
    UiThread ui = engine.ui;
    if (ui == null ? Thread.currentThread() == home : ui.isCurrent()) {
      refresh();
    } else if (refreshPosted.compareAndSet(false, true)) {
      mailbox.post(
          () -> {
            refreshPosted.set(false);
            refresh();
          });
    }
  }

  private void refresh() {
    if (!writing && engine.live && !engine.closed) {
      engine.form.refresh();
    }
  }
}
