package dev.formbind.processor;

import dev.formbind.processor.source.Attributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds, round by round, the classes that have some annotations on themselves or a member. */
final class Candidates {
  private final Set<String> annotations;

  /** The classes that wait for another processor, each with its module's name. */
  private final Map<String, String> waiting = new LinkedHashMap<>();

  Candidates(List<String> simpleNames) {
    annotations =
        simpleNames.stream().map(name -> Attributes.PACKAGE + name).collect(Collectors.toSet());
  }

  /** The classes that have waited and those that are new, in an order that no compiler affects. */
  Set<TypeElement> of(RoundEnvironment round, Elements elements) {
    List<TypeElement> found = new ArrayList<>();
    waiting.forEach(
        (name, module) ->
            found.add(
                module.isEmpty()
                    ? elements.getTypeElement(name)
                    : elements.getTypeElement(elements.getModuleElement(module), name)));
    waiting.clear();
    collect(round.getRootElements(), found);
    return found.stream()
        .filter(Objects::nonNull)
        .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Keeps a class for the next round. */
  void putOff(TypeElement type, Elements elements) {
    ModuleElement module = elements.getModuleOf(type);
    waiting.put(
        type.getQualifiedName().toString(),
        module == null ? "" : module.getQualifiedName().toString());
  }

  private void collect(Collection<? extends Element> elements, List<TypeElement> found) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      List<? extends Element> members = type.getEnclosedElements();
      if (Stream.concat(
              Stream.of(type), members.stream().filter(member -> !(member instanceof TypeElement)))
          .flatMap(element -> element.getAnnotationMirrors().stream())
          .anyMatch(mirror -> annotations.contains(Attributes.qualifiedName(mirror)))) {
        found.add(type);
      }
      collect(members, found);
    }
  }
}
