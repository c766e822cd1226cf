package dev.formbind;

import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule at work in one form. */
final class RuleRun<S> extends Watch<S> {
  final @Nullable Slot<?> target;
  @Nullable Message message;

  private final Rule<S> rule;
  private final @Nullable Group scope;
  private @Nullable Errand errand;
  private boolean unanswered;
  private boolean putOff;

  RuleRun(Engine<?> engine, Rule<S> rule, Schema<S> schema, int offset, @Nullable Group scope) {
    super(engine, rule.condition, schema, offset);
    this.rule = rule;
    this.scope = scope;
    this.target = rule.target == null ? null : engine.slots[offset + schema.indexOf(rule.target)];
  }

  /** For a form's own model. Typed as a watch, so that verifying the caller loads neither class. */
  static <M> Watch<M> of(Engine<M> engine, Rule<M> rule) {
    return new RuleRun<>(engine, rule, engine.schema, 0, null);
  }

  @Override
  void install() {
    super.install();
    if (target == null) {
      engine.formRules = Traits.plus(engine.formRules, this);
    } else {
      target.rules = Traits.plus(target.rules, this);
    }
  }

  @Override
  void uninstall() {
    super.uninstall();
    if (target == null) {
      engine.formRules = Traits.minus(engine.formRules, this);
    } else {
      target.rules = Traits.minus(target.rules, this);
    }
    cancel();
    settle(null);
  }

  @Override
  void run() {
    cancel();
    putOff = isIdle();
    if (putOff || !canRun()) {
      settle(null);
    } else if (rule.timeoutMillis == 0 || engine.auditing) {
      settle(judge(this, Secrets.mayBeIn(engine)));
    } else {
      boolean secrets = Secrets.mayBeIn(engine);
      Values<S> snapshot;
      try {
        snapshot = snapshot();
      } catch (RuntimeException e) {
        settle(Faults.checkFailed(e, secrets));
        return;
      }
      errand =
          new Errand(
              engine.root.mailbox(),
              () -> judge(snapshot, secrets),
              this::answered,
              rule.timeoutMillis);
      errand.startAfter(rule.debounceMillis);
      engine.errands++;
      settle(null);
    }
  }

  void targetActivityChanged() {
    if (putOff ? !isIdle() : isPending() && isIdle()) {
      run();
    }
  }

  /** Whether a slow answer could neither block commit nor keep an edit out of the model. */
  private boolean isIdle() {
    if (rule.timeoutMillis == 0 || target == null || target.isActive() || target.dirty) {
      return false;
    }
    return inputs.stream().noneMatch(Slot::differsFromLoaded);
  }

  /** Commit is waiting: asks now, and asks again if the last try got no answer. */
  void hurry() {
    if (unanswered) {
      run();
    }
    if (errand != null) {
      errand.startAfter(0);
    }
  }

  void cancel() {
    unanswered = false;
    if (errand != null) {
      errand.cancel();
      errand = null;
      engine.errands--;
    }
  }

  /** Shows the problem, unless it is on a field that the user has yet to reach. */
  void revealIfFilledIn() {
    if (message == null && !isPending()) {
      return;
    }
    if (target == null) {
      engine.general.revealed = true;
    } else if (target.isFilledIn()) {
      target.revealed = true;
      engine.touch(target);
    }
  }

  boolean isPending() {
    return errand != null;
  }

  /** Whether the rule's verdict rests on a draft that the model has yet to get. */
  boolean countsOn(Slot<?> input) {
    return Faults.isError(rule.message)
        && (target == null || target.isActive())
        && !isLeftOut(input)
        && (input.unreadable != null || input.differsFromModel());
  }

  /** Whether live mode must not write the inputs yet. */
  boolean holdsBack() {
    return isPending() || (Faults.isError(message) && (target == null || target.isActive()));
  }

  /** A disabled field with an error is not written, so rules see what the model will keep. */
  @Override
  <V> @Nullable V valueOf(Slot<V> slot) {
    return isLeftOut(slot) ? slot.stored : slot.value;
  }

  private static boolean isLeftOut(Slot<?> slot) {
    return !slot.isActive() && slot.hasOwnError();
  }

  private boolean canRun() {
    if (scope != null && scope.dormant) {
      return false;
    }
    boolean slow = rule.timeoutMillis > 0;
    // Opening a long table must not send a request for every row.
    if (slow && !engine.auditing && engine.parent != null && !engine.added && !engine.isDirty()) {
      return false;
    }
    for (Slot<?> input : inputs) {
      boolean readable =
          isLeftOut(input)
              ? input.stored != null || !input.traits.type.needsValue()
              : input.isReadable();
      if (!readable || (slow && input.hasOwnError())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Message judge(Values<S> values, boolean secrets) {
    try {
      return condition.test.test(values) ? null : rule.message;
    } catch (RuntimeException e) {
      // A cancelled check is interrupted, and nobody wants to hear how it took that.
      return Errand.isCancelled() ? null : Faults.checkFailed(e, secrets);
    }
  }

  private void answered(@Nullable Message answer) {
    cancel();
    unanswered = answer != null && answer != rule.message;
    settle(answer);
    engine.reconsider();
  }

  private void settle(@Nullable Message verdict) {
    if (verdict != null && verdict != rule.message) {
      // The check itself failed. That blocks commit only if its answer could have.
      Message failure = target == null ? Message.of("form-" + verdict.code()) : verdict;
      message = Faults.isError(rule.message) ? failure : failure.asWarning();
    } else {
      message = verdict;
    }
    if (target != null) {
      engine.touch(target);
    }
  }

  private Values<S> snapshot() {
    List<@Nullable Object> copies = new ArrayList<>();
    for (Slot<?> input : inputs) {
      copies.add(copyOf(input));
    }
    return new Values<>() {
      @Override
      @SuppressWarnings("unchecked") // Copied from the slot of that field.
      public <V> @Nullable V get(Field<S, V> field) {
        return (V) copies.get(position(field));
      }
    };
  }

  private <V> @Nullable V copyOf(Slot<V> slot) {
    return slot.copy(valueOf(slot));
  }
}
