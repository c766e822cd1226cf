package dev.formbind.adapter;

import dev.formbind.Field;
import dev.formbind.FieldState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The widget classes that a toolkit can bind, and the binding of a whole tree of them by name.
 * Thread-safe.
 *
 * @param <W> the toolkit's base class of widgets
 */
public final class Widgets<W> {
  /**
   * A widget found in a tree.
   *
   * @param name the name or id that it was given
   * @param widget the widget
   * @param <W> the toolkit's base class of widgets
   */
  public record Named<W>(String name, W widget) {}

  private record Entry<T>(Class<T> type, ControlFactory<? super T> factory) {
    <V> @Nullable ControlAdapter<V> adapt(Object widget, FieldState<V> field) {
      return type.isInstance(widget) ? factory.adapt(type.cast(widget), field) : null;
    }
  }

  /** What GUI builders and habit put after a field's name. */
  private static final List<String> SUFFIXES =
      List.of(
          "",
          "field",
          "textfield",
          "text",
          "area",
          "textarea",
          "box",
          "checkbox",
          "check",
          "combo",
          "combobox",
          "choice",
          "choicebox",
          "spinner",
          "slider",
          "scale",
          "list",
          "listview",
          "table",
          "tableview",
          "picker",
          "datepicker",
          "toggle",
          "button",
          "group",
          "bar",
          "item",
          "input");

  private final List<Entry<?>> entries = new CopyOnWriteArrayList<>();

  /** No widgets yet. */
  public Widgets() {}

  /** Supports a class and its subclasses, ahead of all that were registered before. */
  public <T extends W> void register(Class<T> type, ControlFactory<? super T> factory) {
    entries.add(
        0,
        new Entry<>(
            Objects.requireNonNull(type, "type"), Objects.requireNonNull(factory, "factory")));
  }

  /** A copy that tries one more factory after all others, such as one that needs its binding. */
  public <T extends W> Widgets<W> withFallback(Class<T> type, ControlFactory<? super T> factory) {
    Widgets<W> copy = new Widgets<>();
    copy.entries.addAll(entries);
    copy.entries.add(new Entry<>(type, factory));
    return copy;
  }

  /**
   * The first adapter that a factory gives for the widget and the field.
   *
   * @throws IllegalArgumentException if there is none
   */
  public <V> ControlAdapter<V> require(W widget, FieldState<V> field) {
    ControlAdapter<V> control = adapt(widget, field);
    if (control == null) {
      throw new IllegalArgumentException(
          "The field \""
              + field
              + "\" holds "
              + field.type().valueClass().getSimpleName()
              + ", which does not fit a "
              + widget.getClass().getName()
              + ". Use another control, or register an adapter for its class.");
    }
    return control;
  }

  private boolean knows(W widget) {
    return entries.stream().anyMatch(entry -> entry.type.isInstance(widget));
  }

  /** The first adapter that a factory gives for the widget and the field, or null. */
  <V> @Nullable ControlAdapter<V> adapt(W widget, FieldState<V> field) {
    for (Entry<?> entry : entries) {
      ControlAdapter<V> control = entry.adapt(widget, field);
      if (control != null) {
        return control;
      }
    }
    return null;
  }

  /**
   * Binds every field of a form to the widgets named after it, or nothing if any is wrong. Case,
   * dots and underscores do not count, and a name may end in the kind of widget: {@code
   * address.city} matches {@code addressCityField}. Widgets with other names are left alone.
   *
   * @param omitted fields that have no widget here
   * @throws IllegalArgumentException listing each field with no widget or the wrong kind, and the
   *     candidates
   */
  public <M> void bindAll(
      Binding<M> binding, List<Named<W>> widgets, Collection<? extends Field<M, ?>> omitted) {
    List<Field<M, ?>> fields = binding.form().schema().fields();
    Map<Field<M, ?>, List<Named<W>>> matches = new HashMap<>();
    List<String> spare = new ArrayList<>();
    for (Named<W> named : widgets) {
      Field<M, ?> field = match(named.name, fields);
      if (field != null) {
        matches.computeIfAbsent(field, key -> new ArrayList<>()).add(named);
      } else if (knows(named.widget)) {
        spare.add(named.name);
      }
    }
    List<Runnable> links = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Field<M, ?> field : fields) {
      if (!omitted.contains(field)) {
        plan(
            binding,
            binding.form().field(field),
            matches.getOrDefault(field, List.of()),
            links,
            faults);
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          String.join("\n", faults)
              + "\nNamed controls that match no field: "
              + spare
              + "\nRename the control, register an adapter for its class, or omit the field.");
    }
    links.forEach(Runnable::run);
  }

  private <V> void plan(
      Binding<?> binding,
      FieldState<V> field,
      List<Named<W>> widgets,
      List<Runnable> links,
      List<String> faults) {
    List<String> unfit = new ArrayList<>();
    boolean bound = false;
    for (Named<W> named : widgets) {
      ControlAdapter<V> control = adapt(named.widget, field);
      if (control != null) {
        links.add(() -> binding.link(field, control));
        bound = true;
      } else {
        unfit.add("\"" + named.name + "\" (" + named.widget.getClass().getName() + ")");
      }
    }
    // A panel or a browse button may share its name with the control that it serves.
    if (!bound) {
      faults.add(
          unfit.isEmpty()
              ? "No control is named after the field \"" + field + "\"."
              : "The field \""
                  + field
                  + "\" holds "
                  + field.type().valueClass().getSimpleName()
                  + ", which does not fit "
                  + String.join(" or ", unfit)
                  + ".");
    }
  }

  private static <M> @Nullable Field<M, ?> match(String name, List<Field<M, ?>> fields) {
    Field<M, ?> best = null;
    String folded = fold(name);
    for (Field<M, ?> field : fields) {
      if (field.name().equals(name)) {
        return field;
      }
      String stem = fold(field.name());
      boolean fits = folded.startsWith(stem) && SUFFIXES.contains(folded.substring(stem.length()));
      if (fits && (best == null || stem.length() > fold(best.name()).length())) {
        best = field;
      }
    }
    return best;
  }

  static String fold(String name) {
    return name.replace(".", "").replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }
}
