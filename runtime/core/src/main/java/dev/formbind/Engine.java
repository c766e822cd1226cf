package dev.formbind;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The state of one form or row, and the order in which a change spreads through it: the field, its
 * nested model, the rules that read it, the model in live mode, and last the listeners.
 */
final class Engine<M> {
  final Schema<M> schema;
  final Form<M> form = new Form<>(this);
  final Slot<?>[] slots;

  /** The list that this is a row of. */
  final @Nullable RowsSlot<M> parent;

  final Engine<?> root;

  /** Whether this judges a finished model for {@link Schema#validate}, with nobody typing. */
  final boolean auditing;

  Locale locale;
  @Nullable M model;
  List<Group> groups = List.of();
  List<Watch<?>> watches = List.of();
  List<RuleRun<?>> formRules = List.of();
  List<FormListener<M>> listeners = List.of();
  final FormProblems general = new FormProblems(this);

  /** How many slow checks are under way, here and in rows. */
  int errands;

  /** Whether this is a row that the user added. */
  boolean added;

  /** Whether this is a row that has left its list, or a row of one that has. */
  boolean dropped;

  // Of the root alone.
  volatile @Nullable UiThread ui;
  @Nullable Audit audit;
  @Nullable LiveMode<M> liveMode;
  boolean live;
  boolean closed;
  boolean waiting;

  /** Counts edits, loads and reverts, so that a waiting commit can tell it has been overtaken. */
  int epoch;

  @Nullable Mailbox mailbox;

  /** The dropped rows that have listeners, held weakly. */
  @Nullable Set<Engine<?>> strays;

  // The slots whose listeners have yet to be told, linked through the slots themselves.
  private @Nullable Slot<?> firstQueued;
  private @Nullable Slot<?> lastQueued;

  private boolean loaded;
  private int blockingSlots;
  private int dirtySlots;

  Engine(Schema<M> schema, Locale locale, @Nullable RowsSlot<M> parent, boolean auditing) {
    this.schema = schema;
    this.locale = locale;
    this.parent = parent;
    this.root = parent == null ? this : parent.engine.root;
    this.auditing = auditing;
    List<Field<M, ?>> fields = schema.fields();
    slots = new Slot<?>[fields.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = Wiring.slot(this, fields.get(i));
    }
    Wiring.connect(this, schema, 0, null);
    if (parent == null && !schema.allValidators.isEmpty()) {
      audit = new Audit(this, null);
    }
  }

  /** Gives the model validator a head start. */
  void warmUp() {
    if (audit != null) {
      var unused = audit.warmUp();
    }
  }

  /** Shows a form as empty if it is used before it is loaded. */
  void ensureLoaded() {
    if (!loaded) {
      load(null);
    }
  }

  @SuppressWarnings("unchecked") // A slot holds values of its field's type.
  <V> Slot<V> slot(Field<M, V> field) {
    return (Slot<V>) slots[schema.indexOf(field)];
  }

  Group groupAt(int from, Nested<?, ?> nested) {
    for (Group group : groups) {
      if (group.from == from && group.nested == nested) {
        return group;
      }
    }
    throw new AssertionError(nested);
  }

  Mailbox mailbox() {
    if (mailbox == null) {
      mailbox = new Mailbox(this);
    }
    return mailbox;
  }

  void load(@Nullable M next) {
    Loading.load(this, next);
    loaded = true;
    startOver();
  }

  void revert() {
    for (Slot<?> slot : slots) {
      slot.revert();
    }
    startOver();
  }

  private void startOver() {
    for (Slot<?> slot : slots) {
      slot.forgetVerdicts();
      slot.editing = false;
      slot.revealed = false;
    }
    general.reset();
    root.epoch++;
    judgeAll();
  }

  void judgeAll() {
    for (int i = 0; i < groups.size(); i++) {
      groups.get(i).updateDormancy();
    }
    for (Slot<?> slot : slots) {
      slot.judge();
    }
    for (int i = 0; i < watches.size(); i++) {
      watches.get(i).run();
    }
    root.auditIsStale();
  }

  void setLocale(Locale next) {
    locale = next;
    for (Slot<?> slot : slots) {
      slot.reformat(false);
    }
    judgeAll();
  }

  /** The user or the application has changed a field. */
  void edited(Slot<?> slot) {
    absorbEdit(slot);
    RuntimeException thrown = null;
    try {
      root.writeIfLive();
    } catch (RuntimeException e) {
      thrown = e;
    }
    Faults.rethrow(Telling.changed(this, Telling.edited(this, slot, thrown)));
  }

  /** A verdict has changed with no edit, which may free a write that live mode held back. */
  void reconsider() {
    countInLists();
    root.writeIfLive();
    publish();
  }

  private void countInLists() {
    if (parent != null) {
      parent.rowChanged(this);
      parent.engine.countInLists();
    }
  }

  private void absorbEdit(Slot<?> slot) {
    slot.forgetVerdicts();
    slot.editing = true;
    general.failure = null;
    root.epoch++;
    spread(slot);
    // Once it is fixed, a field stays quiet until it is left again.
    slot.revealed = slot.revealed && (slot instanceof RowsSlot<?> || slot.shownProblem() != null);
    if (parent != null) {
      parent.rowEdited(this);
      parent.engine.absorbEdit(parent);
    }
  }

  /** Judges a field again, and all that depends on it. */
  void spread(Slot<?> slot) {
    boolean regroup = false;
    for (int i = 0; slot.group != null && i < groups.size(); i++) {
      regroup |= groups.get(i).updateDormancy();
    }
    if (regroup) {
      judgeAll();
      return;
    }
    slot.judge();
    for (int i = 0; i < slot.readers.size(); i++) {
      slot.readers.get(i).run();
    }
    root.auditIsStale();
  }

  /** A field was enabled or disabled. */
  void activityChanged(Slot<?> slot) {
    touch(slot);
    for (int i = 0; i < slot.rules.size(); i++) {
      slot.rules.get(i).targetActivityChanged();
    }
    if (slot.hasOwnError()) {
      for (Watch<?> reader : slot.readers) {
        if (reader instanceof RuleRun<?>) {
          reader.run();
        }
      }
    }
    root.auditIsStale();
  }

  /** Brings the counts up to date with a slot, and remembers to tell its listeners. */
  void touch(Slot<?> slot) {
    boolean blocking = slot.isActive() && slot.hasError();
    boolean dirty = slot.differsFromLoaded();
    blockingSlots += Boolean.compare(blocking, slot.blocking);
    dirtySlots += Boolean.compare(dirty, slot.dirty);
    slot.blocking = blocking;
    slot.dirty = dirty;
    if (!slot.queued && !slot.listeners.isEmpty()) {
      root.enqueue(slot);
    }
  }

  private void enqueue(Slot<?> slot) {
    slot.queued = true;
    if (lastQueued == null) {
      firstQueued = slot;
    } else {
      lastQueued.nextQueued = slot;
    }
    lastQueued = slot;
  }

  /** The next slot whose listeners must be told, or null. */
  @Nullable Slot<?> dequeue() {
    Slot<?> slot = firstQueued;
    if (slot != null) {
      firstQueued = slot.nextQueued;
      lastQueued = firstQueued == null ? null : lastQueued;
      slot.nextQueued = null;
      slot.queued = false;
    }
    return slot;
  }

  /** Tells the listeners, once a change has run its course. */
  void publish() {
    Faults.rethrow(Telling.changed(this, null));
  }

  /** Picks up answers and verdicts that are due, before the form is asked about them. */
  void settle() {
    if (mailbox != null) {
      mailbox.drain();
    }
    if (audit != null && !closed && audit.update()) {
      publish();
    }
  }

  void writeIfLive() {
    if (live && liveMode != null) {
      liveMode.write();
    }
  }

  private void auditIsStale() {
    if (audit != null) {
      audit.stale = true;
    }
  }

  boolean isValid() {
    return blockingSlots == 0 && !general.hasError();
  }

  boolean isDirty() {
    return dirtySlots > 0;
  }

  boolean isPending() {
    return errands > 0 || (audit != null && audit.isStarting());
  }

  List<Problem> problems() {
    List<Problem> out = new ArrayList<>();
    for (Slot<?> slot : slots) {
      slot.collect(out);
    }
    general.collect(out);
    return out;
  }

  /** A subscription that undoes something once, unless the form has closed. */
  Subscription undo(Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    return () -> {
      enter();
      if (!root.closed && !done.getAndSet(true)) {
        action.run();
      }
    };
  }

  /** Every public call starts here. */
  void enter() {
    UiThread owner = root.ui;
    if (owner != null && !owner.isCurrent()) {
      throw new IllegalStateException(
          "This form is bound to controls and belongs to their thread, but was used from \""
              + Thread.currentThread().getName()
              + "\". Make the call inside "
              + owner.remedy()
              + ".");
    }
  }

  void enterToChange() {
    enter();
    if (root.closed) {
      throw new IllegalStateException("This form is closed. Get a new one from its binder.");
    }
  }
}
