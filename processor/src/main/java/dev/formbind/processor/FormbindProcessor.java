package dev.formbind.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dev.formbind.processor.check.Compilation;
import dev.formbind.processor.check.Models;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.diagnostic.Site;
import dev.formbind.processor.model.Model;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Declarations;
import dev.formbind.processor.source.Lookup;
import dev.formbind.processor.source.NotYet;
import dev.formbind.processor.write.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Checks annotated models and writes a binder, a transfer and a validator for each. It never
 * throws: a faulty class gets errors, and the others are still written.
 */
@AutoService(Processor.class)
public final class FormbindProcessor extends AbstractProcessor {
  private final Compilation compilation = new Compilation();
  private final Set<List<Object>> shown = new HashSet<>();
  private final Map<String, Boolean> shadowedPackages = new HashMap<>();

  /** The classes that wait for another processor, each with its module's name. */
  private final Map<String, String> waiting = new LinkedHashMap<>();

  /** For the compiler. */
  public FormbindProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Stream.of(Declarations.BINDINGS, Declarations.MARKS, List.of("Check", "FormModel"))
        .flatMap(List::stream)
        .map(name -> Attributes.PACKAGE + name)
        .collect(Collectors.toSet());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones are a warning under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    compilation.startRound(round);
    Set<TypeElement> candidates = candidates(round);
    Models models = new Models(processingEnv, compilation, candidates);
    for (TypeElement type : candidates) {
      try {
        Model model = models.read(type);
        if (model != null) {
          write(model, type, models);
        }
      } catch (NotYet e) {
        if (!round.processingOver()) {
          ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
          waiting.put(
              type.getQualifiedName().toString(),
              module == null ? "" : module.getQualifiedName().toString());
        } else if (!round.errorRaised()) {
          // After an error there are no more rounds, so the missing type may be no fault at all.
          models.errors(type).error(Site.of(type), Fault.UNRESOLVED, type.getSimpleName());
        }
      } catch (IOException | RuntimeException | StackOverflowError e) {
        models.errors(type).error(Site.of(type), Fault.FAILED, type.getSimpleName(), e);
      }
      models.errors(type).flush(processingEnv.getMessager(), type, compilation::hasSource, shown);
    }
    return true;
  }

  /** The classes that have waited and those that are new, in an order that no compiler affects. */
  private Set<TypeElement> candidates(RoundEnvironment round) {
    Elements elements = processingEnv.getElementUtils();
    List<TypeElement> found = new ArrayList<>();
    waiting.forEach(
        (name, module) ->
            found.add(
                module.isEmpty()
                    ? elements.getTypeElement(name)
                    : elements.getTypeElement(elements.getModuleElement(module), name)));
    waiting.clear();
    collect(round.getRootElements(), getSupportedAnnotationTypes(), found);
    return found.stream()
        .filter(Objects::nonNull)
        .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static void collect(
      Collection<? extends Element> elements, Set<String> supported, List<TypeElement> found) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      List<? extends Element> members = type.getEnclosedElements();
      if (Stream.concat(
              Stream.of(type), members.stream().filter(member -> !(member instanceof TypeElement)))
          .flatMap(element -> element.getAnnotationMirrors().stream())
          .anyMatch(mirror -> supported.contains(Attributes.qualifiedName(mirror)))) {
        found.add(type);
      }
      collect(members, supported, found);
    }
  }

  private void write(Model model, TypeElement type, Models models) throws IOException {
    for (JavaFile file : Sources.of(model, type, shadowsJavaLang(type, models.lookup()))) {
      try {
        file.writeTo(processingEnv.getFiler());
      } catch (FilerException e) {
        models
            .errors(type)
            .error(Site.of(type), Fault.NOT_REPLACED, file.typeSpec().name(), model.names().stem());
        return;
      }
    }
  }

  private boolean shadowsJavaLang(TypeElement type, Lookup lookup) {
    return shadowedPackages.computeIfAbsent(
        lookup.packageOf(type),
        name ->
            Sources.IMPLICIT_NAMES.stream()
                .anyMatch(
                    simple ->
                        lookup.findBeside(type, name.isEmpty() ? simple : name + "." + simple)
                            != null));
  }
}
