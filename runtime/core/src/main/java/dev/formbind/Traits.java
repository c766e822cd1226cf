package dev.formbind;

import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that is said about a field besides its place in a model. A {@link Field} never changes its
 * traits once it holds them; a form that is reconfigured changes a copy of its own.
 */
final class Traits<V> {
  FieldType<V> type;
  Phrase label;
  @Nullable Phrase help;
  @Nullable Phrase section;
  @Nullable Phrase page;
  boolean required;
  boolean readOnly;
  List<Constraint<? super V>> constraints = List.of();
  List<FieldValidator<? super V>> validators = List.of();
  List<InputFilter> filters = List.of();

  Traits(FieldType<V> type, Phrase label) {
    this.type = type;
    this.label = label;
  }

  Traits<V> copy() {
    Traits<V> copy = new Traits<>(type, label);
    copy.help = help;
    copy.section = section;
    copy.page = page;
    copy.required = required;
    copy.readOnly = readOnly;
    copy.constraints = constraints;
    copy.validators = validators;
    copy.filters = filters;
    return copy;
  }

  boolean demandsValue() {
    for (Constraint<? super V> constraint : constraints) {
      if (constraint.demandsValue()) {
        return true;
      }
    }
    // A check box always has a value, so it needs no mark.
    return required || (type.needsValue() && type.blank() == null);
  }

  /** Whether a value is a number that breaks a constraint. */
  boolean refusesNumber(@Nullable V value) {
    for (int i = 0; value instanceof Number && i < constraints.size(); i++) {
      if (constraints.get(i).check(value) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first error of a value, or else its first warning. One fault gives one message.
   *
   * @param passed an earlier value that had no error, if one is known
   */
  @Nullable Message judge(@Nullable V value, @Nullable V passed, Locale locale) {
    Message message = judgeBuiltIn(value, passed, locale);
    return message != null || value == null || type.isEmpty(value) ? message : judgeCustom(value);
  }

  @Nullable Message judgeBuiltIn(@Nullable V value, @Nullable V passed, Locale locale) {
    // Indexed loops here and below: judging a valid value allocates nothing.
    for (int i = 0; i < constraints.size(); i++) {
      Message message = constraints.get(i).check(value, type);
      if (message != null) {
        return message;
      }
    }
    if (value == null ? required || type.needsValue() : required && type.isMissing(value)) {
      return Message.of(value instanceof Boolean ? "must-be-ticked" : "required");
    }
    if (value == null || type.isEmpty(value)) {
      return null;
    }
    return passed == null || type.isEmpty(passed)
        ? type.check(value, locale)
        : type.recheck(value, passed, locale);
  }

  private @Nullable Message judgeCustom(V value) {
    Message warning = null;
    for (int i = 0; i < validators.size(); i++) {
      Message message = validators.get(i).validate(value);
      if (Faults.isError(message)) {
        return message;
      }
      warning = warning == null ? message : warning;
    }
    return warning;
  }

  static <T> List<T> plus(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list.size() + 1);
    longer.addAll(list);
    longer.add(Objects.requireNonNull(element));
    return longer;
  }

  static <T> List<T> minus(List<T> list, T element) {
    List<T> shorter = new ArrayList<>(list);
    shorter.remove(element);
    return shorter;
  }
}
