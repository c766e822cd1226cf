package dev.formbind.message;

import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Function;

/** A piece of plain text that may depend on the language. Must be safe to call from any thread. */
@FunctionalInterface
public interface Phrase {
  /** The text for a locale. */
  String in(Locale locale);

  /** The same text in every language. */
  static Phrase of(String text) {
    return new FixedPhrase(Objects.requireNonNull(text, "text"));
  }

  /**
   * A text from the application's bundle, as in {@code Phrase.of(locale ->
   * ResourceBundle.getBundle("app.Texts", locale), "name")}. The caller loads the bundle because
   * only its own module can.
   */
  static Phrase of(Function<Locale, ResourceBundle> bundles, String key) {
    Objects.requireNonNull(bundles, "bundles");
    Objects.requireNonNull(key, "key");
    return locale -> {
      ResourceBundle bundle = Messages.bundle(bundles, locale);
      // The machine's language is better than no label at all.
      return (bundle != null && bundle.containsKey(key) ? bundle : bundles.apply(locale))
          .getString(key);
    };
  }
}
