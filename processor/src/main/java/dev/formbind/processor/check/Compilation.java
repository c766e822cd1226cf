package dev.formbind.processor.check;

import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * What is remembered from round to round. It holds names, since elements do not outlive a round.
 */
public final class Compilation {
  private final Set<String> sources = new HashSet<>();
  private final Set<String> fresh = new HashSet<>();
  private final Set<String> faulty = new HashSet<>();
  private final Map<String, String> claims = new HashMap<>();

  /** Notes the classes that a new round brings. */
  public void startRound(RoundEnvironment round) {
    fresh.clear();
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> fresh.add(name(type)));
    sources.addAll(fresh);
  }

  /** Whether an element is being compiled, so that an error can point at it. */
  public boolean hasSource(Element element) {
    return sources.contains(outermost(element));
  }

  /**
   * Whether Lombok may have yet to add accessors. It does so in the round that brings the class,
   * before or after this processor, and then asks for another round.
   */
  boolean awaitsLombok(Scope scope) {
    return scope.hierarchy().stream()
        .filter(type -> fresh.contains(outermost(type)))
        .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(mirror -> Attributes.qualifiedName(mirror).startsWith("lombok."));
  }

  void markFaulty(TypeElement type) {
    faulty.add(name(type));
  }

  boolean isFaulty(TypeElement type) {
    return faulty.contains(name(type));
  }

  /** Whether a model is the first to want a binder of this name. */
  boolean claim(String binder, TypeElement model) {
    return claims.computeIfAbsent(binder, key -> name(model)).equals(name(model));
  }

  private static String outermost(Element element) {
    String outermost = "";
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      outermost = at instanceof TypeElement type ? name(type) : outermost;
    }
    return outermost;
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
