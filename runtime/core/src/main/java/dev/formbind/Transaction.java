package dev.formbind;

import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes drafts into the user's models, all or nothing. */
final class Transaction extends Assembly {
  /** Which drafts are written. */
  enum Scope {
    /** All that are valid, as in a commit. */
    VALID,
    /** All that are valid and that no rule has doubts about, as in live mode. */
    SETTLED,
    /** All, to put loaded values back. */
    EVERYTHING
  }

  private final Scope scope;
  private final List<Snapshot<?>> snapshots = new ArrayList<>(2);
  private final List<Slot<?>> written = new ArrayList<>();
  private final List<Outcome<?>> outcomes = new ArrayList<>(2);
  private List<Group> madeGroups = List.of();
  private Set<Slot<?>> heldBack = Set.of();

  Transaction(Scope scope) {
    this.scope = scope;
  }

  /** Leaves these fields out, though they have no problem of their own. */
  void holdBack(Set<Slot<?>> slots) {
    heldBack = slots;
  }

  /**
   * Writes the forms. On a refusal, puts everything back and leaves the problem on its form.
   *
   * @return the form whose model refused, or null if all went in
   */
  @Nullable Engine<?> run(List<? extends Engine<?>> engines) {
    try {
      for (int i = 0; i < engines.size(); i++) {
        assemble(engines.get(i));
      }
    } catch (Refusal refusal) {
      report(refusal, rollBack());
      return refusal.engine.root;
    } catch (RuntimeException | Error e) {
      rollBack();
      throw e;
    }
    for (int i = 0; i < written.size(); i++) {
      written.get(i).written();
    }
    for (int i = 0; i < outcomes.size(); i++) {
      outcomes.get(i).adopt();
    }
    for (int i = 0; i < madeGroups.size(); i++) {
      madeGroups.get(i).made = true;
    }
    return null;
  }

  @Override
  boolean admits(Slot<?> slot) {
    if (scope == Scope.EVERYTHING) {
      return true;
    }
    return scope == Scope.SETTLED ? isSettled(slot, null) : isValid(slot);
  }

  private boolean isValid(Slot<?> slot) {
    return !slot.hasError() && !slot.isPending() && !heldBack.contains(slot);
  }

  /**
   * A rule vouches for its drafts together, so none goes in while another has to stay out.
   *
   * @param asked the slots that have been asked about already, if any
   */
  private boolean isSettled(Slot<?> slot, @Nullable List<Slot<?>> asked) {
    for (int i = 0; i < slot.readers.size(); i++) {
      if (!(slot.readers.get(i) instanceof RuleRun<?> rule)) {
        continue;
      }
      if (rule.holdsBack()) {
        return false;
      }
      for (int j = 0; j < rule.inputs.size(); j++) {
        Slot<?> other = rule.inputs.get(j);
        if (other != slot && rule.countsOn(other) && (asked == null || !asked.contains(other))) {
          asked = asked == null ? new ArrayList<>() : asked;
          asked.add(other);
          if (!isSettled(other, asked)) {
            return false;
          }
        }
      }
    }
    return isValid(slot);
  }

  @Override
  boolean mayMake(Engine<?> engine, int from, int to) {
    for (int i = from; scope == Scope.SETTLED && i < to; i++) {
      if (engine.slots[i].isActive()
          && !engine.slots[i].isReadable()
          && !engine.slots[i].isDormant()) {
        return false;
      }
    }
    return true;
  }

  @Override
  <S> S change(
      Engine<?> engine,
      Schema<S> schema,
      int offset,
      S model,
      @Nullable Object[] values,
      boolean own)
      throws Refusal {
    if (!own) {
      snapshots.add(new Snapshot<>(schema, model));
    }
    InnerEdits<S> inner = innerEdits(engine, schema, offset, model, values);
    int count = 0;
    for (Object value : values) {
      count += value == KEEP ? 0 : 1;
    }
    if (count > 1) {
      // Loaded values go back as well as they can: a refusal would leave all the edits in.
      new Setters<>(engine, schema, offset, model).write(values, scope != Scope.EVERYTHING);
    } else {
      write(engine, schema, offset, model, values);
    }
    if (inner != null) {
      writeWiped(inner, engine, schema, offset, model);
    }
    return model;
  }

  /** What was written into members that stay the same object; null if nothing was. */
  private <S> @Nullable InnerEdits<S> innerEdits(
      Engine<?> engine, Schema<S> schema, int offset, S model, @Nullable Object[] values) {
    InnerEdits<S> inner = null;
    for (int i = 0, at = 0; i < values.length; at += width(schema, i++)) {
      boolean holder =
          schema.members.get(i) instanceof Nested<?, ?>
              || engine.slots[offset + at] instanceof RowsSlot<?>;
      for (int j = at; holder && values[i] == KEEP && j < at + width(schema, i); j++) {
        Slot<?> slot = engine.slots[offset + j];
        if (slot.differsFromModel() && admits(slot)) {
          inner = inner == null ? new InnerEdits<>(model) : inner;
          inner.note(i, slot, schema.fields().get(j));
        }
      }
    }
    return inner;
  }

  /** Writes again what the model's setters have wiped, and refuses it if it does not last. */
  private <S> void writeWiped(
      InnerEdits<S> inner, Engine<?> engine, Schema<S> schema, int offset, S model) throws Refusal {
    @Nullable Object[] values = new Object[schema.members.size()];
    for (int i = 0, at = offset; i < values.length; at += width(schema, i++)) {
      values[i] =
          inner.wiped(i) == null
              ? KEEP
              : memberValue(engine, at, schema.members.get(i), model, null);
    }
    write(engine, schema, offset, model, values);
    for (int i = 0; scope != Scope.EVERYTHING && i < values.length; i++) {
      Slot<?> lost = inner.wiped(i);
      if (lost != null) {
        throw new Refusal(engine, lost, new IllegalStateException());
      }
    }
  }

  @Override
  void assembled(Slot<?> slot) {
    slot.writing();
    written.add(slot);
  }

  @Override
  <R> void assembled(Engine<R> engine, R model) {
    if (engine.model != model) {
      outcomes.add(new Outcome<>(engine, model));
    }
  }

  @Override
  void assembled(Group group, boolean made) {
    if (made) {
      madeGroups = Traits.plus(madeGroups, group);
    }
  }

  /** Returns whether every model is as it was. */
  private boolean rollBack() {
    boolean whole = true;
    for (int i = snapshots.size() - 1; i >= 0; i--) {
      whole &= snapshots.get(i).restore();
    }
    return whole;
  }

  private static void report(Refusal refusal, boolean rolledBack) {
    Engine<?> engine = refusal.engine;
    List<String> secrets = Secrets.of(engine.root);
    Message message = Faults.refusedByModel(refusal.reason, secrets, refusal.slot != null);
    if (refusal.slot != null) {
      refusal.slot.refused = message;
      refusal.slot.reveal();
    } else {
      engine.general.failure = message;
      engine.general.revealed = true;
    }
    for (Engine<?> row = engine; row.parent != null; row = row.parent.engine) {
      row.parent.recount();
    }
    if (!rolledBack) {
      Loading.sync(engine.root, Slot.Sync.FAILED_ROLLBACK);
      engine.root.general.failure = Message.of("form-not-restored");
      engine.root.general.revealed = true;
    }
  }

  private record Outcome<R>(Engine<R> engine, R model) {
    void adopt() {
      engine.model = model;
    }
  }
}
