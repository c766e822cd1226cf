package dev.formbind.processor.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;

/**
 * Puts fields in the order of their source. ecj sorts the fields of a class file by name, so their
 * order is read from the file itself, and it shuffles those of a record.
 */
public final class FieldOrder {
  private final Filer filer;
  private final Elements elements;
  private final Predicate<Element> hasSource;
  private final Map<TypeElement, List<String>> known = new HashMap<>();

  /** For one round. */
  public FieldOrder(ProcessingEnvironment environment, Predicate<Element> hasSource) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
    this.hasSource = hasSource;
  }

  /** Some fields of one class, in the order in which it declares them. */
  public List<VariableElement> sort(TypeElement owner, List<VariableElement> fields) {
    List<String> names = names(fields);
    boolean suspect =
        owner.getKind() == ElementKind.RECORD
            || (!hasSource.test(owner) && names.equals(names.stream().sorted().toList()));
    if (fields.size() < 2 || !suspect) {
      return fields;
    }
    List<String> order = known.computeIfAbsent(owner, this::declared);
    return fields.stream()
        .sorted(Comparator.comparingInt(field -> order.indexOf(field.getSimpleName().toString())))
        .toList();
  }

  private List<String> declared(TypeElement owner) {
    byte[] file = hasSource.test(owner) ? null : new Resources(filer).classFile(elements, owner);
    return file != null ? ClassFile.members(file) : names(owner.getRecordComponents());
  }

  private static List<String> names(List<? extends Element> members) {
    return members.stream().map(member -> member.getSimpleName().toString()).toList();
  }
}
