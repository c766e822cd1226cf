package dev.formbind.processor.constraint;

import dev.formbind.processor.source.ClassFile;
import dev.formbind.processor.source.Lookup;
import dev.formbind.processor.source.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * Finds the annotations in a member's type arguments, as in {@code List<@NotBlank String>}. Before
 * JDK 22 javac hides those of a class that it did not parse, so they are read from its class file.
 */
final class TypeArguments {
  private final ProcessingEnvironment environment;
  private final Predicate<Element> isRoot;
  private final Map<TypeElement, Map<String, List<String>>> classFiles = new HashMap<>();

  TypeArguments(ProcessingEnvironment environment, Predicate<Element> isRoot) {
    this.environment = environment;
    this.isRoot = isRoot;
  }

  /** The types of the annotations, for a field or for a method without parameters. */
  List<Element> annotationsOf(Element member) {
    boolean method = member instanceof ExecutableElement;
    TypeMirror type = method ? ((ExecutableElement) member).getReturnType() : member.asType();
    List<Element> found = new ArrayList<>();
    if (argumentsOf(type).isEmpty()) {
      return found;
    }
    argumentsOf(type).forEach(argument -> collect(argument, found));
    if (found.isEmpty()) {
      classFiles
          .computeIfAbsent(Lookup.owner(member), this::readClassFile)
          .getOrDefault(member.getSimpleName() + (method ? "()" : ""), List.of())
          .stream()
          .flatMap(name -> Stream.ofNullable(environment.getElementUtils().getTypeElement(name)))
          .forEach(found::add);
    }
    return found;
  }

  private static List<? extends TypeMirror> argumentsOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> ((DeclaredType) type).getTypeArguments();
      case WILDCARD -> Stream.ofNullable(((WildcardType) type).getExtendsBound()).toList();
      default -> List.of();
    };
  }

  private static void collect(TypeMirror type, List<Element> found) {
    type.getAnnotationMirrors().forEach(each -> found.add(each.getAnnotationType().asElement()));
    argumentsOf(type).forEach(argument -> collect(argument, found));
  }

  private Map<String, List<String>> readClassFile(TypeElement type) {
    if (isParsed(type)) {
      return Map.of(); // A class file would be left over from an earlier build.
    }
    byte[] bytes =
        new Resources(environment.getFiler()).classFile(environment.getElementUtils(), type);
    return bytes == null ? Map.of() : ClassFile.typeArgumentAnnotations(bytes);
  }

  /** An incremental build names compiled classes as roots too, and only javac's trees tell. */
  private boolean isParsed(TypeElement type) {
    Class<?> compiler = environment.getElementUtils().getClass();
    if (!compiler.getName().startsWith("com.sun.tools.javac.")) {
      return isRoot.test(type);
    }
    try {
      Class<?> api = Class.forName("com.sun.source.util.Trees", true, compiler.getClassLoader());
      Object trees =
          api.getMethod("instance", ProcessingEnvironment.class).invoke(null, environment);
      return api.getMethod("getTree", TypeElement.class).invoke(trees, type) != null;
    } catch (ReflectiveOperationException e) {
      return false; // A build tool has wrapped the environment; such tools delete stale classes.
    }
  }
}
