package dev.formbind.testkit;

import dev.formbind.Field;
import dev.formbind.Form;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A window for a {@link ToolkitDriver} to open.
 *
 * @param <M> the model
 */
public final class WindowPlan<M> {
  private final Form<M> form;
  private final Map<String, Widget> widgets;
  private final boolean byName;
  private final @Nullable M dialogModel;

  WindowPlan(Form<M> form, Map<String, Widget> widgets, boolean byName, @Nullable M dialogModel) {
    this.form = form;
    this.widgets = Collections.unmodifiableMap(new LinkedHashMap<>(widgets));
    this.byName = byName;
    this.dialogModel = dialogModel;
  }

  /** The form to bind. */
  public Form<M> form() {
    return form;
  }

  /**
   * The widgets in tab order, each under its name, which is that of its field unless {@code byName}
   * is set.
   */
  public Map<String, Widget> widgets() {
    return widgets;
  }

  /**
   * Whether to give the widgets those names, put them in nested panels and have the adapter bind
   * the whole tree by name, rather than bind them one by one.
   */
  public boolean byName() {
    return byName;
  }

  /**
   * Null for a plain window, whose form is already loaded; otherwise the model of a modeless dialog
   * with the buttons "OK", "Apply" and "Cancel" under a {@code DialogLife}.
   */
  public @Nullable M dialogModel() {
    return dialogModel;
  }

  /**
   * The field of a name, typed as the caller needs: its value suits the kind of its widget.
   *
   * @throws IllegalArgumentException if the form has no such field
   */
  @SuppressWarnings("unchecked") // The contract pairs each field with a widget that can hold it.
  public <V> Field<M, V> field(String name) {
    return (Field<M, V>)
        form.schema()
            .field(name)
            .orElseThrow(() -> new IllegalArgumentException("No field is named " + name));
  }
}
