package dev.formbind.swt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Field;
import dev.formbind.FieldType;
import dev.formbind.Form;
import dev.formbind.Property;
import dev.formbind.Schema;
import dev.formbind.swt.page.Grids;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A shell and a form over a map, for one test. */
abstract class Bench {
  final Map<String, Object> model = new HashMap<>();
  final Schema.Builder<Map<String, Object>> schema = Schema.builder();
  Locale locale = Locale.US;
  Form<Map<String, Object>> form;
  SwtBinding<Map<String, Object>> binding;
  Shell shell;

  private final List<Throwable> uncaught = new java.util.concurrent.CopyOnWriteArrayList<>();

  @BeforeEach
  void makeShell() {
    Screen.run(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
          shell = new Shell(Screen.DISPLAY);
          shell.setLayout(Grids.layout(1, 12, 8));
        });
  }

  @AfterEach
  void disposeShell() {
    Screen.send(shell::dispose);
    Screen.run(() -> Thread.currentThread().setUncaughtExceptionHandler(null));
    assertThat(uncaught).isEmpty();
  }

  @SuppressWarnings("unchecked") // Each entry is written only by its own field.
  static <V> Field<Map<String, Object>, V> field(String name, FieldType<V> type) {
    return Field.of(
        name, type, Property.of(map -> (V) map.get(name), (map, v) -> map.put(name, v)));
  }

  <V> Field<Map<String, Object>, V> add(String name, FieldType<V> type, V value) {
    return add(field(name, type), value);
  }

  <V> Field<Map<String, Object>, V> add(Field<Map<String, Object>, V> field, V value) {
    schema.add(field);
    model.put(field.name(), value);
    return field;
  }

  <W extends Widget> W make(
      java.util.function.BiFunction<Composite, Integer, W> constructor, int style) {
    return Screen.read(() -> constructor.apply(shell, style));
  }

  /** Makes the form, binds it, loads the model and opens the shell. */
  void open(Runnable bind) {
    Screen.send(
        () -> {
          form = schema.build().form(locale);
          form.setBell(false);
          binding = SwtBinding.of(form);
          bind.run();
          form.load(model);
          shell.pack();
          shell.setSize(Math.max(300, shell.getSize().x), Math.min(700, shell.getSize().y));
          shell.open();
        });
  }

  static void focus(Control control) {
    Screen.expect(
        () -> {
          Screen.focus(control);
          return Screen.hasKeyboard(control);
        },
        true);
    Screen.send(() -> {});
  }

  static void selectAll(Control control) {
    focus(control);
    press('a', SWT.CONTROL);
  }

  static void type(String text) {
    text.chars().forEach(c -> Screen.send(() -> Screen.type((char) c)));
  }

  static void press(int key, int modifier) {
    Screen.send(() -> Screen.press(key, modifier));
  }

  static void paste(String text) {
    Screen.send(() -> Screen.paste(text));
  }

  static void click(Widget widget) {
    Screen.send(() -> widget.notifyListeners(SWT.Selection, new Event()));
  }

  static void shows(Control control, String text) {
    Screen.expect(() -> new SwtProbe(control).text(), text);
  }

  <V> void holds(Field<Map<String, Object>, V> field, V value) {
    Screen.expect(() -> form.get(field), value);
  }

  boolean commit() {
    return Screen.read(() -> form.commit().isPresent());
  }
}
