package dev.formbind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of one model being edited: each field's text, value and problems. It needs no toolkit.
 *
 * <pre>{@code
 * Form<Customer> form = CustomerBinder.form();
 * form.load(customer);
 * form.setText(CustomerBinder.AGE, "17");
 * form.problems();                      // "Age must be between 18 and 120."
 * Optional<Customer> saved = form.commit();
 * }</pre>
 *
 * <p>A form is not thread-safe. Once it is bound to controls it belongs to their thread, and a call
 * from any other throws {@link IllegalStateException}.
 *
 * @param <M> the model
 */
public final class Form<M> implements AutoCloseable {
  private static volatile boolean bellEverywhere = true;

  private final Engine<M> engine;
  private boolean bell = true;

  Form(Engine<M> engine) {
    this.engine = engine;
  }

  /** Shows a model. This writes nothing and is not an edit. */
  public void load(M model) {
    enterAsRoot("load");
    engine.load(Objects.requireNonNull(model, "model"));
    watchModel();
    engine.publish();
  }

  /** The field's text. */
  public String text(Field<M, ?> field) {
    return field(field).text();
  }

  /** Replaces the field's text, unfiltered. */
  public void setText(Field<M, ?> field, String text) {
    field(field).setText(text);
  }

  /** The field's value in the draft; null if it is empty or its text cannot be read. */
  public <V> @Nullable V get(Field<M, V> field) {
    return field(field).get();
  }

  /** Replaces the field's value in the draft. */
  public <V> void set(Field<M, V> field, @Nullable V value) {
    field(field).set(value);
  }

  /** All that this form knows about a field, and all that can be changed about it. */
  public <V> FieldState<V> field(Field<M, V> field) {
    enter();
    return engine.slot(field).state();
  }

  /** The rows of a list of models. */
  public <R> Rows<R> rows(Field<M, List<R>> field) {
    enter();
    if (engine.slot(field) instanceof RowsSlot<R> slot) {
      return new Rows<>(slot);
    }
    throw new IllegalArgumentException(
        field + " is not a list of models. Declare it with @BindList.");
  }

  /** Every current problem in field order, then those of the whole form, shown yet or not. */
  public List<Problem> problems() {
    settle();
    return Collections.unmodifiableList(engine.problems());
  }

  /**
   * The problems that the user should see now: at most one a field, then those of the whole form.
   */
  public List<Problem> shownProblems() {
    settle();
    return Collections.unmodifiableList(Showing.problems(engine));
  }

  /** The shown problems that belong to no field. */
  public List<Problem> shownFormProblems() {
    settle();
    List<Problem> problems = new ArrayList<>();
    if (engine.general.revealed) {
      engine.general.collect(problems);
    }
    return Collections.unmodifiableList(problems);
  }

  /** Whether no error is known. A {@linkplain #isPending pending} check may still find one. */
  public boolean isValid() {
    settle();
    return engine.isValid();
  }

  /** Whether anything differs from what was loaded or last committed. */
  public boolean isDirty() {
    enter();
    return engine.isDirty();
  }

  /** Whether a slow check is under way, or the model validator is still starting. */
  public boolean isPending() {
    settle();
    return engine.isPending();
  }

  /**
   * Writes every edited field, or none. If there is an error, all problems are shown and the first
   * bad field is focused. Pending checks are waited for, with the UI still running; an edit during
   * that wait abandons the commit.
   *
   * @return the updated model, which is a new one if it is immutable or none was loaded; empty if
   *     nothing was written because of an error
   */
  @SuppressWarnings("unchecked") // The one model is this form's.
  public Optional<M> commit() {
    enterToCommit();
    List<Object> models = Commit.run(List.of(engine));
    return models == null ? Optional.empty() : Optional.of((M) models.get(0));
  }

  /**
   * Commits several forms as one: if any has an error, or any model refuses, none is written. Each
   * result is then that form's {@link #model}.
   */
  public static boolean commitAll(List<? extends Form<?>> forms) {
    List<Engine<?>> engines = new ArrayList<>();
    for (Form<?> form : forms) {
      form.enterToCommit();
      if (!engines.contains(form.engine)) {
        engines.add(form.engine);
      }
    }
    return Commit.run(engines) != null;
  }

  /** Judges some fields as a commit would, and writes nothing. A wizard does so for each page. */
  public boolean review(List<? extends Field<M, ?>> fields) {
    enterAsRoot("review");
    engine.ensureLoaded();
    List<Slot<?>> slots = new ArrayList<>();
    for (Field<M, ?> field : fields) {
      slots.add(engine.slot(field));
    }
    return Commit.review(engine, slots);
  }

  /** Goes back to what was loaded or last committed. In live mode the model goes back too. */
  public void revert() {
    enterAsRoot("revert");
    engine.ensureLoaded();
    engine.revert();
    if (engine.live && engine.liveMode != null) {
      engine.liveMode.undo();
    }
    engine.publish();
  }

  /** Shows what has changed in the model since it was read. Outside live mode, edits are kept. */
  public void refresh() {
    enterAsRoot("refresh");
    if (engine.model != null) {
      Loading.sync(engine, Slot.Sync.MODEL_CHANGE);
      watchModel();
      engine.publish();
    }
  }

  /** The model as loaded or last written; empty if there is none yet. */
  public Optional<M> model() {
    engine.enter();
    return Optional.ofNullable(engine.model);
  }

  /**
   * In live mode each valid edit is written at once, and a model that fires property changes
   * updates the form. Such a model then refers to the form until it is closed.
   */
  public void setLive(boolean live) {
    enterAsRoot("setLive");
    engine.ensureLoaded();
    engine.live = live;
    if (engine.liveMode == null) {
      engine.liveMode = new LiveMode<>(engine);
    }
    watchModel();
    engine.reconsider();
  }

  /** Whether each valid edit is written at once. */
  public boolean isLive() {
    return engine.root.live;
  }

  /** Adds a rule across fields, until the subscription is closed. */
  public Subscription addRule(Rule<M> rule) {
    return install(RuleRun.of(engine, rule));
  }

  /** Enables a member only while a condition holds, until the subscription is closed. */
  public Subscription enabledWhen(Member<M> member, Condition<M> condition) {
    return install(GateRun.of(engine, new Gate<>(member, condition, false)));
  }

  /** Shows a member only while a condition holds, until the subscription is closed. */
  public Subscription visibleWhen(Member<M> member, Condition<M> condition) {
    return install(GateRun.of(engine, new Gate<>(member, condition, true)));
  }

  /** Has the whole model judged by this validator, in place of any that the schema names. */
  public void validateWith(ModelValidator validator) {
    enterAsRoot("validateWith");
    engine.audit = new Audit(engine, Objects.requireNonNull(validator, "validator"));
    engine.warmUp();
    engine.ensureLoaded();
    engine.publish();
  }

  /** The definition of this form. */
  public Schema<M> schema() {
    return engine.schema;
  }

  /** The locale in which the form reads, shows and speaks. */
  public Locale locale() {
    return engine.locale;
  }

  /** Shows values, labels and messages in another locale. Edits are kept. */
  public void setLocale(Locale locale) {
    enterAsRoot("setLocale");
    engine.ensureLoaded();
    engine.setLocale(Objects.requireNonNull(locale, "locale"));
    engine.reconsider();
  }

  /** Sets whether a refused key rings the bell in this form. */
  public void setBell(boolean rings) {
    bell = rings;
  }

  /** With false, silences every form. */
  public static void setBellEverywhere(boolean rings) {
    bellEverywhere = rings;
  }

  /** Whether a refused key rings the bell in this form. */
  public boolean ringsBell() {
    return bellEverywhere && bell && engine.root.form.bell;
  }

  /** Adds a listener, until the subscription or the form is closed. */
  public Subscription addListener(FormListener<M> listener) {
    engine.enterToChange();
    engine.listeners = Traits.plus(engine.listeners, listener);
    if (engine.dropped) {
      Ending.closeWithRoot(engine);
    }
    return new Unlisten<>(engine, listener);
  }

  /** The listeners as they are now, in the order in which they are told. */
  public List<FormListener<M>> listeners() {
    engine.enter();
    return Collections.unmodifiableList(engine.listeners);
  }

  /** Calls back whenever the form may have become valid, invalid, dirty, clean or pending. */
  public Subscription onChange(Runnable listener) {
    Objects.requireNonNull(listener, "listener");
    return addListener(
        new FormListener<>() {
          @Override
          public void changed() {
            listener.run();
          }
        });
  }

  /** Ties the form to a toolkit's thread. Bindings call this; it must be called on that thread. */
  public void confineTo(UiThread thread) {
    engine.enterToChange();
    if (!thread.isCurrent()) {
      throw new IllegalStateException(
          "Controls must be bound on their own thread, not on \""
              + Thread.currentThread().getName()
              + "\". Make the call inside "
              + thread.remedy()
              + ".");
    }
    // Each link asks again, and a volatile write is not free.
    if (engine.root.ui != thread) {
      engine.root.ui = thread;
    }
  }

  /** Removes every listener, filter and decoration. A closed form can be read but not changed. */
  @Override
  public void close() {
    if (!engine.closed) {
      enterAsRoot("close");
      engine.ensureLoaded();
      Ending.close(engine);
    }
  }

  /** Whether the form was closed. */
  public boolean isClosed() {
    return engine.root.closed;
  }

  private Subscription install(Watch<M> watch) {
    enter();
    engine.enterToChange();
    watch.install();
    watch.run();
    engine.reconsider();
    return engine.undo(
        () -> {
          watch.uninstall();
          engine.reconsider();
        });
  }

  private void watchModel() {
    if (engine.liveMode != null) {
      engine.liveMode.watch();
    }
  }

  private void enter() {
    engine.enter();
    engine.ensureLoaded();
  }

  private void settle() {
    enter();
    engine.root.settle();
  }

  private void enterToCommit() {
    enterAsRoot("commit");
    engine.ensureLoaded();
    if (engine.model == null && engine.schema.access == null) {
      throw new IllegalStateException("There is no model to commit to. Call load(model) first.");
    }
  }

  private void enterAsRoot(String call) {
    engine.enterToChange();
    if (engine.parent != null) {
      throw new IllegalStateException(
          "This form is a row. Call " + call + " on the form that holds its list.");
    }
  }

  private record Unlisten<M>(Engine<M> engine, FormListener<M> listener) implements Subscription {
    @Override
    public void close() {
      engine.listeners = Traits.minus(engine.listeners, listener);
    }
  }
}
