package dev.formbind.processor.check;

import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.diagnostic.Reporter;
import dev.formbind.processor.diagnostic.Site;
import dev.formbind.processor.diagnostic.Spelling;
import dev.formbind.processor.model.Text;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Lookup;
import dev.formbind.processor.source.Scope;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads attributes that hold plain text or a {@code {key}}. */
final class Texts {
  private static final Pattern KEY = Pattern.compile("\\{([\\p{L}_][^{}\\s]*)}");

  private final Scope scope;
  private final Bundles bundles;
  private final Reporter reporter;

  Texts(Scope scope, Bundles bundles, Reporter reporter) {
    this.scope = scope;
    this.bundles = bundles;
    this.reporter = reporter;
  }

  /** The text of an attribute, or null if it is left at its default. */
  @Nullable Text optional(Attributes annotation, String attribute) {
    return annotation.isSet(attribute) ? read(annotation, attribute) : null;
  }

  /** The text of an attribute, which must not be blank. */
  Text read(Attributes annotation, String attribute) {
    String words = annotation.string(attribute);
    if (words.isBlank()) {
      reporter.error(
          annotation.site(attribute), Fault.BAD_VALUE, attribute, "blank", "some words or a {key}");
    }
    return of(words, annotation.site(attribute));
  }

  Text of(String words, Site site) {
    Matcher matcher = KEY.matcher(words);
    if (!matcher.matches()) {
      return new Text(words, null);
    }
    String key = matcher.group(1);
    Attributes model = bundleAt(site.element());
    if (model == null) {
      reporter.error(site, Fault.NO_BUNDLE, words);
      return new Text(words, null);
    }
    String bundle = model.string("bundle");
    keys(model)
        .filter(keys -> !keys.contains(key))
        .ifPresent(
            keys ->
                reporter.error(
                    site, Fault.UNKNOWN_KEY, bundle, key, Spelling.suggest(key, keys, "Add it.")));
    return new Text(key, bundle);
  }

  /** The bundle that may hold keys with a prefix, or null if there is none or it is seen not to. */
  @Nullable String bundleWith(String prefix, Element member) {
    Attributes model = bundleAt(member);
    boolean possible =
        model != null
            && keys(model)
                .map(keys -> keys.stream().anyMatch(key -> key.startsWith(prefix)))
                .orElse(true);
    return model != null && possible ? model.string("bundle") : null;
  }

  private Optional<Set<String>> keys(Attributes model) {
    try {
      return bundles.keys(model.string("bundle"));
    } catch (IllegalArgumentException e) {
      reporter.error(
          model.site("bundle"),
          Fault.BAD_BUNDLE,
          model.string("bundle"),
          "it has a malformed Unicode escape");
      return Optional.empty();
    }
  }

  /** An inherited member keeps the bundle of the class that declares it, if that has one. */
  private @Nullable Attributes bundleAt(Element element) {
    Attributes own =
        nearestBundle(element instanceof TypeElement type ? type : Lookup.owner(element));
    return own != null ? own : nearestBundle(scope.type());
  }

  private @Nullable Attributes nearestBundle(TypeElement type) {
    Attributes nearest = null;
    for (TypeElement owner : scope.lookup().hierarchy(type)) {
      Attributes model = Attributes.find(owner, "FormModel");
      nearest = model != null && model.isSet("bundle") ? model : nearest;
    }
    return nearest;
  }
}
