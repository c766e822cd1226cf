package dev.formbind;

import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field of one form: its draft, its problems, and whether it is in play. */
class Slot<V> extends Draft<V> {
  final Engine<?> engine;
  final Field<?, V> field;

  /** The innermost nested model that this field belongs to. */
  @Nullable Group group;

  /** The rules and conditions that read this field. */
  List<Watch<?>> readers = List.of();

  /** The rules whose problem is shown here. */
  List<RuleRun<?>> rules = List.of();

  List<Runnable> listeners = List.of();

  /** From the field's own type, constraints and validators. */
  @Nullable Message own;

  /** From the application, until the next edit. */
  @Nullable Message reported;

  /** From a setter, until the next edit or commit. */
  @Nullable Message refused;

  /** From the model validator. */
  @Nullable Message violation;

  boolean switchedOff;
  boolean hidden;
  int closedGates;
  int hidingGates;

  /** Whether the user has edited the field and not yet left it. */
  boolean editing;

  boolean revealed;

  // Its place in the queue of slots whose listeners have yet to be told.
  boolean queued;
  @Nullable Slot<?> nextQueued;

  // What this field now adds to the form's counts.
  boolean blocking;
  boolean dirty;

  // Of the write under way: which draft it took, and whether that changes the model.
  private int revisionWritten;
  private boolean changesModel;

  /** Whether the model has been given the draft and not yet been read again. */
  private boolean justWritten;

  private @Nullable V passed;
  private @Nullable FieldState<V> state;

  Slot(Engine<?> engine, Field<?, V> field) {
    super(field.traits);
    this.engine = engine;
    this.field = field;
  }

  final FieldState<V> state() {
    if (state == null) {
      state = new FieldState<>(this);
    }
    return state;
  }

  @Override
  final Locale locale() {
    return engine.locale;
  }

  /** The label in messages, which tells two models of one kind apart. */
  final String label() {
    String label = traits.label.in(locale());
    return group == null ? label : group.qualify(label, locale());
  }

  /** Makes the traits this form's own, to change them. */
  final Traits<V> ownTraits() {
    traits = traits.copy();
    passed = null;
    return traits;
  }

  final void judge() {
    if (isDormant()) {
      own = Objects.requireNonNull(group).absence(this);
    } else if (unreadable != null) {
      own = unreadable;
    } else {
      try {
        own = judgeValue();
      } catch (RuntimeException e) {
        own = Faults.checkFailed(e, Secrets.mayBeIn(engine));
      }
    }
    engine.touch(this);
  }

  @Nullable Message judgeValue() {
    Message message = traits.judge(value, passed, locale());
    if (message == null) {
      passed = value;
    }
    return message;
  }

  /** Whether this is a field of a null nested model that nobody has begun to fill in. */
  final boolean isDormant() {
    return group != null && group.dormant;
  }

  final boolean isVisible() {
    return !hidden && hidingGates == 0;
  }

  final boolean isEnabled() {
    return !switchedOff && closedGates == 0;
  }

  /** Whether its problems count: the user can only be asked to fix what they can edit. */
  final boolean isActive() {
    return isEnabled() && isVisible() && (!traits.readOnly || engine.auditing);
  }

  final boolean isFilledIn() {
    return dirty || !text().isEmpty();
  }

  boolean isReadable() {
    return unreadable == null && (value != null || !traits.type.needsValue());
  }

  boolean hasOwnError() {
    return Faults.isError(own);
  }

  final boolean hasError() {
    if (hasOwnError() || Faults.isError(reported) || refused != null || Faults.isError(violation)) {
      return true;
    }
    for (int i = 0; i < rules.size(); i++) {
      if (Faults.isError(rules.get(i).message)) {
        return true;
      }
    }
    return false;
  }

  boolean isPending() {
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).isPending()) {
        return true;
      }
    }
    return false;
  }

  /** Adds the field's problems, if they count. */
  void collect(List<Problem> out) {
    if (!isActive()) {
      return;
    }
    add(out, own);
    add(out, reported);
    add(out, refused);
    for (RuleRun<?> rule : rules) {
      add(out, rule.message);
    }
    add(out, violation);
  }

  /** Once revealed, the first error, or else the first warning. */
  @Nullable Problem shownProblem() {
    if (!revealed) {
      return null;
    }
    List<Problem> problems = new ArrayList<>();
    collect(problems);
    return worst(problems);
  }

  static @Nullable Problem worst(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        return problem;
      }
    }
    return problems.isEmpty() ? null : problems.get(0);
  }

  void reveal() {
    revealed = true;
    engine.touch(this);
  }

  /** Forgets what was said about the old value. */
  void forgetVerdicts() {
    reported = null;
    refused = null;
  }

  /** Takes in what the model holds now. Returns whether the draft changed. */
  boolean sync(@Nullable V modelValue, Sync why) {
    boolean echo = justWritten;
    justWritten = false;
    boolean heldBack = unwritten && (echo || differsFromLoaded());
    if (why == Sync.LIVE_WRITE && (echo || heldBack)) {
      // A setter that trims must not eat the space that the user has just typed.
      stored = copy(modelValue);
      return false;
    }
    if (why != Sync.COMMIT && same(modelValue, stored)) {
      return false;
    }
    if (heldBack && (why == Sync.COMMIT || why == Sync.FAILED_ROLLBACK || !engine.root.live)) {
      rebase(modelValue);
      return false;
    }
    boolean changed = unreadable != null || !same(modelValue, value);
    if (why == Sync.LIVE_WRITE && !traits.readOnly) {
      // Another field's setter did this, so it is part of the edit and revert must undo it.
      stored = copy(modelValue);
      show(same(stored, loaded) ? loaded : stored);
      unwritten = false;
    } else {
      reset(modelValue);
    }
    return changed;
  }

  /** The draft's value is on its way to the model. */
  final void writing() {
    revisionWritten = revision;
    changesModel = differsFromModel();
  }

  /** It has arrived, though a listener to the model may have edited the field meanwhile. */
  final void written() {
    unwritten = revision != revisionWritten;
    justWritten = changesModel;
  }

  void dispose() {
    listeners = List.of();
  }

  private void add(List<Problem> out, @Nullable Message message) {
    if (message != null) {
      out.add(new Problem(field, message, label(), locale()));
    }
  }

  /** Why the model is being read again. */
  enum Sync {
    COMMIT,
    LIVE_WRITE,
    MODEL_CHANGE,
    FAILED_ROLLBACK
  }
}
