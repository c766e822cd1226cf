package dev.formbind.adapter;

import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.FormListener;
import dev.formbind.Presenter;
import dev.formbind.Problem;
import dev.formbind.RowsType;
import dev.formbind.message.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The links between one form and all its controls, which each toolkit's binding wraps. A form has
 * one, however many panels show it, and it lasts until the form is closed.
 *
 * @param <M> the model
 */
public final class Binding<M> {
  private final Form<M> form;
  private final Toolkit toolkit;
  private final List<Link<?>> links = new ArrayList<>();
  private Presenter presenter = Presenter.inline();
  private List<Consumer<FieldState<?>>> revealers = List.of();
  private boolean summarized;

  private Binding(Form<M> form, Toolkit toolkit) {
    this.form = form;
    this.toolkit = toolkit;
  }

  /**
   * The form's binding, which is made if there is none yet. Confines the form to the toolkit's
   * thread, on which this must be called.
   */
  public static <M> Binding<M> of(Form<M> form, Toolkit toolkit) {
    form.confineTo(toolkit);
    Binding<M> binding = find(form);
    if (binding == null) {
      binding = new Binding<>(form, toolkit);
      form.addListener(binding.new Events());
    }
    return binding;
  }

  private static <M> @Nullable Binding<M> find(Form<M> form) {
    List<FormListener<M>> listeners = form.listeners();
    for (int i = 0; i < listeners.size(); i++) {
      if (listeners.get(i) instanceof Binding<M>.Events events) {
        return events.binding();
      }
    }
    return null;
  }

  /**
   * Checks that a field can be edited as text, which Java's types cannot say.
   *
   * @throws IllegalArgumentException for a list of models
   */
  public static void requireText(Field<?, ?> field) {
    if (field.type() instanceof RowsType<?>) {
      throw new IllegalArgumentException(field + " is a list of models. Bind it to a table.");
    }
  }

  /** The form. */
  public Form<M> form() {
    return form;
  }

  /**
   * Joins a control to a field of the form, or to a field of one of its rows. A field may have
   * several controls, such as a slider, a text field and a label.
   */
  public <V> Link<V> link(FieldState<V> field, ControlAdapter<V> control) {
    // Fails on the wrong thread or a closed form, before the widget is touched.
    form.confineTo(toolkit);
    Link<V> link = new Link<>(this, field, control);
    try {
      link.open();
    } catch (RuntimeException e) {
      link.close();
      throw e;
    }
    links.add(link);
    return link;
  }

  /**
   * Joins what stands beside a field's controls and speaks for them, such as a line for messages.
   * Its status includes the hint for a key that one of them refused.
   */
  public <V> Link<V> linkBeside(FieldState<V> field, ControlAdapter<V> control) {
    Link<V> link = link(field, control);
    link.beside = true;
    return link;
  }

  /** Changes how errors reach the user. */
  public void presentWith(Presenter presenter) {
    this.presenter = Objects.requireNonNull(presenter, "presenter");
    for (Link<?> link : List.copyOf(links)) {
      link.presentAgain();
    }
  }

  /**
   * Marks no control, and lists the errors of a failed commit in the form's language.
   *
   * @param box shows a title and a plain text in a message box
   */
  public void presentInMessageBox(BiConsumer<String, String> box) {
    presentWith(
        new Presenter() {
          @Override
          public void rejected(List<Problem> problems) {
            box.accept(
                Messages.get("ui.problems", form.locale()),
                lines(problems.stream().filter(Problem::isError).toList()));
          }
        });
  }

  /**
   * Shows the problems that no control shows: now, and whenever they change.
   *
   * @param summary is given the tone of the worst of them, and their messages, one a line
   */
  public void summarize(BiConsumer<Status.Tone, String> summary) {
    summarized = true;
    AtomicReference<List<Problem>> shown = new AtomicReference<>(homeless());
    summarize(homeless(), summary);
    form.onChange(
        () -> {
          List<Problem> problems = homeless();
          if (!problems.equals(shown.getAndSet(problems))) {
            summarize(problems, summary);
          }
        });
  }

  private static void summarize(List<Problem> problems, BiConsumer<Status.Tone, String> summary) {
    Status.Tone tone = Status.Tone.NONE;
    if (!problems.isEmpty()) {
      tone = problems.stream().anyMatch(Problem::isError) ? Status.Tone.ERROR : Status.Tone.WARNING;
    }
    summary.accept(tone, lines(problems));
  }

  /** Calls back when the form is closed. */
  public void onClose(Runnable listener) {
    form.addListener(
        new FormListener<>() {
          @Override
          public void closed() {
            listener.run();
          }
        });
  }

  /** Calls back before a bad field is focused, to turn to the page that holds it. */
  public void onReveal(Consumer<FieldState<?>> revealer) {
    revealers = new ArrayList<>(revealers);
    revealers.add(revealer);
  }

  /**
   * The shown problems of a form, bound or not, that nothing in its window tells of, one a line;
   * empty unless one of them is an error.
   */
  public static String untold(Form<?> form) {
    Binding<?> binding = find(form);
    List<Problem> untold = binding == null ? form.shownProblems() : binding.untold();
    return untold.stream().anyMatch(Problem::isError) ? lines(untold) : "";
  }

  private List<Problem> untold() {
    return summarized || !presenter.marksControls() ? List.of() : homeless();
  }

  /** The messages of some problems, one a line; ten at the most, so that a message box fits. */
  static String lines(List<Problem> problems) {
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < problems.size() && i <= 10; i++) {
      text.add(i < 10 ? problems.get(i).message() : "…");
    }
    return text.toString();
  }

  Presenter presenter() {
    return presenter;
  }

  Toolkit toolkit() {
    return toolkit;
  }

  List<Link<?>> linksBeside(FieldState<?> field) {
    return links.stream().filter(link -> link.beside && link.field() == field).toList();
  }

  void forget(Link<?> link) {
    // From the end, where closing the form and closing a cell editor both find it at once.
    int at = links.lastIndexOf(link);
    if (at >= 0) {
      links.remove(at);
    }
  }

  private List<Problem> homeless() {
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : form.shownProblems()) {
      if (linksOf(problem).isEmpty()) {
        problems.add(problem);
      }
    }
    return problems;
  }

  private List<Link<?>> linksOf(Problem problem) {
    Field<?, ?> field = problem.field().orElse(null);
    return links.stream()
        .filter(link -> link.field().definition() == field && link.field().form() == form)
        .toList();
  }

  private final class Events implements FormListener<M> {
    Binding<M> binding() {
      return Binding.this;
    }

    @Override
    public void collect() {
      // A control may close a link of its own, as a table does with its cell editor's.
      for (int i = 0; i < links.size(); ) {
        Link<?> link = links.get(i);
        link.collect();
        if (i < links.size() && links.get(i) == link) {
          i++;
        }
      }
    }

    @Override
    public void rejected(List<Problem> problems) {
      presenter.rejected(problems);
      for (Problem problem : problems) {
        List<Link<?>> bad = problem.isError() ? linksOf(problem) : List.of();
        if (!bad.isEmpty()) {
          revealers.forEach(revealer -> revealer.accept(bad.get(0).field()));
          // Backwards, so that the first control bound that can take the focus keeps it.
          for (int i = bad.size() - 1; i >= 0; i--) {
            bad.get(i).control().focus();
          }
          return;
        }
      }
    }

    @Override
    public void closed() {
      while (!links.isEmpty()) {
        links.remove(links.size() - 1).close();
      }
    }
  }
}
