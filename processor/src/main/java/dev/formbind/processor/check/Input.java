package dev.formbind.processor.check;

import dev.formbind.processor.model.Names;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeMirror;

/**
 * A field that a rule, a condition or a view can name: one of the model's own, or of a model nested
 * in it.
 *
 * @param path such as {@code address.city}
 * @param constant such as {@code ADDRESS_CITY}
 */
public record Input(String path, String constant, TypeMirror type) {
  Input within(String parent) {
    return new Input(parent + "." + path, Names.constant(parent) + "_" + constant, type);
  }

  /** What a parameter for this field is called: {@code addressCity}. */
  String parameter() {
    return Pattern.compile("\\.(.)")
        .matcher(path)
        .replaceAll(found -> Matcher.quoteReplacement(found.group(1).toUpperCase(Locale.ROOT)));
  }
}
