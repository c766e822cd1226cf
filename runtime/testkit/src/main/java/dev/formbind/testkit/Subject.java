package dev.formbind.testkit;

import dev.formbind.Field;
import dev.formbind.FieldState;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One field and its widget in a case: what the user does to it, and what must then come true. */
final class Subject<V> {
  final Field<Bag, V> field;
  private final Trial trial;
  private final User user;
  private final String widget;

  Subject(Trial trial, Field<Bag, V> field, String widget) {
    this.trial = trial;
    this.user = trial.user;
    this.field = field;
    this.widget = widget;
  }

  /** The same field, in a widget of another name. */
  Subject<V> in(String other) {
    return new Subject<>(trial, field, other);
  }

  /** Changes the field as the application would. */
  Subject<V> change(Consumer<FieldState<V>> change) {
    user.run(() -> change.accept(state()));
    return this;
  }

  Subject<V> set(@Nullable V value) {
    return change(state -> state.set(value));
  }

  Subject<V> focus() {
    user.expect(
        "whether " + widget + " has taken the focus",
        () -> {
          if (!probe().isFocused()) {
            probe().focus();
          }
          return probe().isFocused();
        },
        true);
    // Toolkits move the caret on gaining the focus, some of them a moment later.
    user.send(() -> {});
    return this;
  }

  Subject<V> select(int start, int end) {
    focus();
    user.run(() -> probe().select(start, end));
    return this;
  }

  Subject<V> selectAll() {
    return select(0, user.read(() -> probe().text().length()));
  }

  /** Types over all the text. */
  Subject<V> enter(String text) {
    return selectAll().type(text);
  }

  Subject<V> type(String text) {
    user.type(text);
    return this;
  }

  Subject<V> press(Key... keys) {
    user.press(keys);
    return this;
  }

  Subject<V> paste(String text) {
    user.paste(text);
    return this;
  }

  Subject<V> pick(String item) {
    user.run(() -> probe().pick(item));
    return this;
  }

  Subject<V> editCell(int row, int column) {
    focus();
    user.send(() -> probe().editCell(row, column));
    return has("focus", Probe::isFocused, true);
  }

  Subject<V> has(String what, Function<Probe, Object> reading, Object expected) {
    user.expect("the " + what + " of " + widget, () -> reading.apply(probe()), expected);
    return this;
  }

  Subject<V> shows(String text) {
    return has("text", Probe::text, text);
  }

  /** The blank item by which an optional choice is cleared is up to the adapter. */
  Subject<V> offers(String... items) {
    return has(
        "items",
        probe -> probe.items().stream().filter(item -> !item.isEmpty()).toList(),
        List.of(items));
  }

  Subject<V> hasCaret(int caret) {
    return has(
        "selection",
        probe -> List.of(probe.selectionStart(), probe.selectionEnd()),
        List.of(caret, caret));
  }

  /** The form has this value. */
  Subject<V> holds(@Nullable V value) {
    user.expect("the form's " + field, () -> state().get(), value);
    return this;
  }

  /** The model has this value. */
  Subject<V> stored(@Nullable Object value) {
    user.expect("the model's " + field, () -> trial.model.get(field.name()), value);
    return this;
  }

  /** Eyes and screen readers are both told something with these words in it. */
  Subject<V> tells(String words) {
    user.expectMention("the message of " + widget, () -> probe().message(), words);
    user.expectMention(
        "the accessible description of " + widget, () -> probe().description(), words);
    return this;
  }

  Subject<V> hasError(String words) {
    return has("error mark", Probe::isMarked, true).tells(words);
  }

  Subject<V> hasNoMessage() {
    return has("error mark", Probe::isMarked, false).has("message", Probe::message, "");
  }

  FieldState<V> state() {
    return trial.form().field(field);
  }

  Probe probe() {
    return user.driver.probe(widget);
  }
}
