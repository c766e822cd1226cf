package dev.formbind;

import dev.formbind.message.Message;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One field's text and value, and how they differ from the model's. */
abstract class Draft<V> {
  Traits<V> traits;

  /** What {@code revert} goes back to. */
  @Nullable V loaded;

  /** What the model was last seen to hold. Differs from {@link #loaded} only in live mode. */
  @Nullable V stored;

  /** Null while the text is unreadable. */
  @Nullable V value;

  /** Why the text is not a value. */
  @Nullable Message unreadable;

  /** Whether the value was changed since it was last written. */
  boolean unwritten;

  /** Counts changes, so that a control can tell whether it is up to date. */
  int revision;

  // Both are formatted on demand: most rows of a long table are never shown.
  private @Nullable String text;
  private @Nullable String loadedText;

  Draft(Traits<V> traits) {
    this.traits = traits;
  }

  abstract Locale locale();

  /** Starts over from a value of the model. */
  void reset(@Nullable V modelValue) {
    rebase(modelValue);
    show(loaded);
    unwritten = false;
  }

  /** Takes a value of the model as the new starting point, and leaves the text alone. */
  final void rebase(@Nullable V modelValue) {
    loaded = copy(modelValue);
    stored = loaded;
    loadedText = null;
  }

  void revert() {
    show(loaded);
    unwritten = true;
  }

  /** Returns whether anything changed. */
  boolean takeText(String typed) {
    if (typed.equals(text())) {
      return false;
    }
    read(typed);
    unwritten = true;
    return true;
  }

  /** Returns whether anything changed. */
  boolean takeValue(@Nullable V given) {
    if (unreadable == null && same(given, value)) {
      return false;
    }
    enter(copy(given));
    unwritten = true;
    return true;
  }

  /** Shows the same value again after a change of type or locale. */
  void reformat(boolean keepTyping) {
    String typed = text;
    loadedText = null;
    if (typed != null && (unreadable != null || (keepTyping && readsAsValue(typed)))) {
      read(typed);
    } else {
      enter(value);
    }
  }

  /** Rewrites readable text in its usual form. */
  final void tidy() {
    // In live mode a setter may have adjusted what it was given.
    V settled = unwritten ? value : stored;
    if (unreadable == null && !text().equals(format(settled))) {
      show(settled);
    }
  }

  final String text() {
    if (text == null) {
      text = value == loaded ? loadedText() : format(value);
    }
    return text;
  }

  /** The value for the application, which may do with it as it likes. */
  @Nullable V handOut() {
    return copy(value);
  }

  boolean differsFromLoaded() {
    return unreadable != null || !same(value, loaded);
  }

  boolean differsFromModel() {
    return unwritten && !same(value, stored);
  }

  final boolean same(@Nullable V a, @Nullable V b) {
    // A constraint may tell equal numbers apart: @Digits refuses 1.500 where it accepts 1.5.
    return a == b
        || (a != null
            && b != null
            && traits.type.same(a, b)
            && (a.equals(b) || traits.refusesNumber(a) == traits.refusesNumber(b)));
  }

  final @Nullable V copy(@Nullable V original) {
    return original == null ? null : traits.type.copy(original);
  }

  final void show(@Nullable V shown) {
    value = shown;
    unreadable = null;
    text = null;
    revision++;
  }

  private void enter(@Nullable V given) {
    boolean untouched = same(given, loaded);
    show(untouched ? loaded : given);
    // A value with more digits than the field shows is judged as if they had been typed.
    if (!untouched && given != null && !text().equals(traits.type.format(given, locale()))) {
      read(text());
    }
  }

  private void read(String typed) {
    if (typed.equals(loadedText()) && !(roundingHidesFault() && valueOf(typed) != null)) {
      // The old text stands for the old value, even one that is null or shown rounded.
      show(loaded);
    } else {
      Reading<V> reading = traits.type.parse(typed, locale());
      show(same(reading.value(), loaded) ? loaded : reading.value());
      unreadable = reading.error();
    }
    text = typed;
  }

  private String loadedText() {
    if (loadedText == null) {
      loadedText = format(loaded);
    }
    return loadedText;
  }

  private boolean readsAsValue(String typed) {
    Reading<V> reading = traits.type.parse(typed, locale());
    return reading.error() == null && same(reading.value(), value);
  }

  private String format(@Nullable V shown) {
    if (shown == null) {
      return "";
    }
    return shown == loaded && !roundingHidesFault()
        ? traits.type.format(shown, locale())
        : traits.type.formatExactly(shown, locale());
  }

  /**
   * Whether the loaded number breaks a constraint that its usual text meets. It is then shown in
   * full, and that text no longer stands for it, or the user could neither see nor mend the fault.
   */
  private boolean roundingHidesFault() {
    V old = loaded;
    return old != null
        && traits.refusesNumber(old)
        && !traits.refusesNumber(valueOf(traits.type.format(old, locale())));
  }

  private @Nullable V valueOf(String typed) {
    return traits.type.parse(typed, locale()).value();
  }
}
