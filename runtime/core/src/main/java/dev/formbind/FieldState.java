package dev.formbind;

import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One field of one form: what it holds and shows, and what can be changed about it while the form
 * is open. Changes here affect this form alone. It belongs to the form's thread.
 *
 * <pre>{@code
 * FieldState<Integer> age = form.field(CustomerBinder.AGE);
 * age.setType(IntType.from(age.type()).withMin(21));
 * }</pre>
 *
 * @param <V> the value, boxed
 */
public final class FieldState<V> {
  private final Slot<V> slot;
  private final Engine<?> engine;

  FieldState(Slot<V> slot) {
    this.slot = slot;
    this.engine = slot.engine;
  }

  /** The form that this belongs to. */
  public Form<?> form() {
    return engine.form;
  }

  /** The field's definition. */
  public Field<?, V> definition() {
    return slot.field;
  }

  /** The label, in the form's language. */
  public String label() {
    return slot.traits.label.in(engine.locale);
  }

  /** The line of help, in the form's language; empty if there is none. */
  public String help() {
    Phrase help = slot.traits.help;
    return help == null ? "" : help.in(engine.locale);
  }

  /** The text, as typed or as formatted. */
  public String text() {
    engine.enter();
    return slot.text();
  }

  /** Replaces the text, unfiltered. This is an edit. */
  public void setText(String text) {
    enterToEdit();
    if (slot.takeText(Objects.requireNonNull(text, "text"))) {
      engine.edited(slot);
    }
  }

  /** The value in the draft; null if the field is empty or its text cannot be read. */
  public @Nullable V get() {
    engine.enter();
    return slot.handOut();
  }

  /** Replaces the value. This is an edit. */
  public void set(@Nullable V value) {
    enterToEdit();
    if (value != null && !type().valueClass().isInstance(value)) {
      throw new IllegalArgumentException(
          slot.field
              + " holds "
              + type().valueClass().getName()
              + ", not "
              + value.getClass().getName());
    }
    if (slot.takeValue(value)) {
      engine.edited(slot);
    }
  }

  /** A number that changes whenever the text or value does. */
  public int revision() {
    return slot.revision;
  }

  /**
   * Judges a key, paste or drop before it reaches a control.
   *
   * @param singleLine whether the control cannot show a line break
   */
  public Verdict filter(Edit edit, boolean singleLine) {
    engine.enter();
    return FilterChain.filter(slot.traits, edit, singleLine, engine.locale);
  }

  /** Words a message for this field, in the form's language. */
  public Problem describe(Message message) {
    return new Problem(slot.field, message, slot.label(), engine.locale);
  }

  /** The user has left the field. If they edited it, its text is tidied and its problems shown. */
  public void leave() {
    engine.enterToChange();
    if (slot.editing) {
      Showing.left(slot);
      engine.publish();
    }
  }

  /** The problem that the user should see now, or null. An error comes before a warning. */
  public @Nullable Problem shownProblem() {
    engine.enter();
    engine.root.settle();
    return slot.shownProblem();
  }

  /**
   * Puts a problem from elsewhere, such as a server, on this field and shows it. It stays until the
   * field is edited or loaded, or this is called with null.
   */
  public void setProblem(@Nullable Message message) {
    engine.enterToChange();
    slot.reported = message;
    slot.revealed |= message != null;
    engine.touch(slot);
    engine.reconsider();
  }

  /** Whether a slow check of this field is under way. */
  public boolean isPending() {
    return slot.isPending();
  }

  /** Whether the field differs from what was loaded. */
  public boolean isDirty() {
    return slot.dirty;
  }

  /** How the value is now shown, read, filtered and judged. */
  public FieldType<V> type() {
    return slot.traits.type;
  }

  /**
   * Changes the range, precision, filter or anything else that a type holds. The value is kept, and
   * if the change makes it wrong that is shown at once.
   */
  public void setType(FieldType<V> type) {
    engine.enterToChange();
    if (slot instanceof RowsSlot<?> || type instanceof RowsType<?>) {
      throw new IllegalArgumentException(
          "The type of the list " + slot.field + " cannot be changed");
    }
    boolean wasRight = !slot.hasOwnError();
    slot.ownTraits().type = Objects.requireNonNull(type, "type");
    slot.reformat(slot.editing);
    engine.spread(slot);
    // The user has no reason to visit this field, and nothing else would tell them.
    if (wasRight && slot.hasOwnError() && !slot.editing) {
      slot.reveal();
    }
    engine.reconsider();
  }

  /** Gives a choice its options. A value that is not among them is kept, and flagged. */
  public void setOptions(List<?> options) {
    setType(type().withOptions(options));
  }

  /** Whether the field gets the required mark. */
  public boolean isRequired() {
    return slot.traits.demandsValue();
  }

  /** Sets whether an empty field is an error. */
  public void setRequired(boolean required) {
    engine.enterToChange();
    slot.ownTraits().required = required;
    reconfigured();
  }

  /** Adds a validator, until the subscription is closed. */
  public Subscription addValidator(FieldValidator<? super V> validator) {
    engine.enterToChange();
    slot.ownTraits().validators = Traits.plus(slot.traits.validators, validator);
    reconfigured();
    return engine.undo(
        () -> {
          slot.ownTraits().validators = Traits.minus(slot.traits.validators, validator);
          reconfigured();
        });
  }

  /** Adds an input filter, until the subscription is closed. */
  public Subscription addInputFilter(InputFilter filter) {
    engine.enterToChange();
    slot.ownTraits().filters = Traits.plus(slot.traits.filters, filter);
    return engine.undo(() -> slot.ownTraits().filters = Traits.minus(slot.traits.filters, filter));
  }

  /** Whether the field is shown but cannot be edited: by definition, or as its row was dropped. */
  public boolean isReadOnly() {
    return slot.traits.readOnly || engine.dropped;
  }

  /** False if {@link #setEnabled} or a condition has disabled the field, or its row was dropped. */
  public boolean isEnabled() {
    return slot.isEnabled() && !engine.dropped;
  }

  /** A disabled field never blocks commit, and is written only if valid. */
  public void setEnabled(boolean enabled) {
    engine.enterToChange();
    if (slot.switchedOff == enabled) {
      slot.switchedOff = !enabled;
      engine.activityChanged(slot);
      engine.reconsider();
    }
  }

  /** Whether neither {@link #setVisible} nor a condition has hidden the field. */
  public boolean isVisible() {
    return slot.isVisible();
  }

  /** A hidden field is written if valid. Like a disabled one, it never blocks commit. */
  public void setVisible(boolean visible) {
    engine.enterToChange();
    if (slot.hidden == visible) {
      slot.hidden = !visible;
      engine.activityChanged(slot);
      engine.reconsider();
    }
  }

  /** Calls back whenever anything about this field may have changed, even just its problem. */
  public Subscription onChange(Runnable listener) {
    engine.enterToChange();
    slot.listeners = Traits.plus(slot.listeners, listener);
    return new Unlisten(slot, listener);
  }

  /**
   * Calls back with the new value whenever {@link #get} would give another, be it through an edit,
   * a load or a revert.
   */
  public Subscription onValueChange(Consumer<? super @Nullable V> listener) {
    return onChange(new ValueWatch<>(slot, Objects.requireNonNull(listener, "listener")));
  }

  /** The name alone: the text may be a secret. */
  @Override
  public String toString() {
    return slot.field.name();
  }

  void enterToEdit() {
    engine.enterToChange();
    if (engine.dropped) {
      throw new IllegalStateException(
          "The row of "
              + slot.field
              + " is no longer in its list, so an edit would be lost. Get the row from form.rows.");
    }
    if (slot.traits.readOnly) {
      throw new IllegalStateException(slot.field + " is read-only");
    }
  }

  private void reconfigured() {
    engine.spread(slot);
    engine.reconsider();
  }

  private record Unlisten(Slot<?> slot, Runnable listener) implements Subscription {
    @Override
    public void close() {
      slot.listeners = Traits.minus(slot.listeners, listener);
    }
  }
}
