package dev.formbind.jakarta;

import dev.formbind.ModelValidator.Violation;
import dev.formbind.generated.constraint.ConstraintCodes;
import dev.formbind.message.Message;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A started provider, whose violations it turns into Formbind's. */
final class Provider {
  private final Validator validator;

  Provider(Validator validator) {
    this.validator = validator;
  }

  static Provider of(ValidatorFactory factory) {
    return new Provider(
        factory
            .usingContext()
            .messageInterpolator(Wording.around(factory.getMessageInterpolator()))
            .getValidator());
  }

  List<Violation> validate(Object model, List<Class<?>> extraGroups, Locale locale) {
    Class<?>[] groups =
        Stream.concat(Stream.of(Default.class), extraGroups.stream())
            .distinct()
            .toArray(Class<?>[]::new);
    return Wording.during(
        locale,
        session -> {
          List<Violation> found;
          try {
            found = translate(validator.validate(model, groups), session);
          } catch (StackOverflowError e) {
            found = propertyByProperty(model, groups, session);
          }
          // The provider's order varies from run to run, and a field shows only its first.
          found.sort(
              Comparator.comparing(Violation::path)
                  .thenComparing(violation -> violation.message().render("", locale)));
          return found;
        });
  }

  /** Finds whose long text made a regular expression overflow the stack. */
  private List<Violation> propertyByProperty(
      Object model, Class<?>[] groups, Wording.Session session) {
    List<Violation> found = new ArrayList<>();
    boolean located = false;
    for (PropertyDescriptor property :
        validator.getConstraintsForClass(model.getClass()).getConstrainedProperties()) {
      String name = property.getPropertyName();
      try {
        found.addAll(translate(validator.validateProperty(model, name, groups), session));
      } catch (StackOverflowError e) {
        found.add(new Violation(name, Message.of(ConstraintCodes.TOO_LONG_TO_CHECK)));
        located = true;
      }
    }
    if (!located) {
      found.add(new Violation("", Message.of("form-check-failed")));
    }
    return found;
  }

  private static List<Violation> translate(
      Set<ConstraintViolation<Object>> violations, Wording.Session session) {
    List<Violation> found = new ArrayList<>();
    for (ConstraintViolation<Object> violation : violations) {
      String path = pathOf(violation.getPropertyPath());
      String code =
          ConstraintCodes.of(
              violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName());
      Message plain =
          Message.of(path.isEmpty() ? "constraint.form-not-valid" : "constraint.not-valid");
      String words = Objects.toString(violation.getMessage(), "");
      found.add(
          new Violation(
              path,
              Message.text(words).withCode(code).orElse(plain),
              Message.text(session.discreet(violation)).withCode(code).orElse(plain)));
    }
    return found;
  }

  /** Such as {@code items[2].price}. A map's key is left out, since it could be any text. */
  private static String pathOf(Path path) {
    StringBuilder out = new StringBuilder();
    for (Path.Node node : path) {
      if (node.isInIterable()) {
        out.append('[').append(Objects.toString(node.getIndex(), "")).append(']');
      }
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        out.append(out.isEmpty() ? "" : ".").append(node.getName());
      }
    }
    return out.toString();
  }
}
