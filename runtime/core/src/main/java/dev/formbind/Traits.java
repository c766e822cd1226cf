package dev.formbind;

import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import dev.formbind.span.Span;
import java.util.ArrayList;
import java.util.Collection;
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
  List<FieldValidator<? super V>> validators = List.of();
  List<InputFilter> filters = List.of();

  private List<Constraint<? super V>> constraints = List.of();

  // The constraints again: as values that some of them are sure to pass, and the rest.
  private Span span = Span.ALL;
  private List<Constraint<? super V>> unspanned = List.of();

  /** Whether a constraint asks for the required mark. */
  private boolean demanded;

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
    copy.span = span;
    copy.unspanned = unspanned;
    copy.demanded = demanded;
    copy.validators = validators;
    copy.filters = filters;
    return copy;
  }

  void constrain(Constraint<? super V> constraint) {
    constraints = plus(constraints, constraint);
    demanded |= constraint.demandsValue();
    Span own = constraint instanceof Span.Source source ? source.span() : null;
    if (own == null) {
      unspanned = plus(unspanned, constraint);
    } else {
      span = span.and(own);
    }
  }

  boolean demandsValue() {
    // A check box always has a value, so it needs no mark.
    return demanded || required || (type.needsValue() && type.blank() == null);
  }

  /** Whether a value is a number that breaks a constraint. */
  boolean refusesNumber(@Nullable V value) {
    List<Constraint<? super V>> asked = value instanceof Number ? toAsk(value) : List.of();
    for (int i = 0; i < asked.size(); i++) {
      if (asked.get(i).check(value) != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@link #judge} is sure to find nothing wrong with a whole number. */
  boolean passes(long number) {
    return unspanned.isEmpty() && validators.isEmpty() && span.holds(number) && type.passes(number);
  }

  private List<Constraint<? super V>> toAsk(@Nullable V value) {
    return span.holds(value) ? unspanned : constraints;
  }

  /**
   * The first error of a value, or else its first warning. One fault gives one message.
   *
   * @param passed an earlier value that had no error, if one is known
   */
  @Nullable Message judge(@Nullable V value, @Nullable V passed, Locale locale) {
    Message message = judgeBuiltIn(value, passed, locale);
    return message != null || value == null || validators.isEmpty() || type.isEmpty(value)
        ? message
        : judgeCustom(value);
  }

  @Nullable Message judgeBuiltIn(@Nullable V value, @Nullable V passed, Locale locale) {
    // Indexed loops here and below: judging a valid value allocates nothing.
    List<Constraint<? super V>> asked = toAsk(value);
    for (int i = 0; i < asked.size(); i++) {
      Message message = asked.get(i).check(value, type);
      if (message != null) {
        return message;
      }
    }
    if (value == null ? required || type.needsValue() : required && type.isMissing(value)) {
      return Message.of(missing(value));
    }
    if (value == null || type.isEmpty(value)) {
      return null;
    }
    return passed == null || type.isEmpty(passed)
        ? type.check(value, locale)
        : type.recheck(value, passed, locale);
  }

  private String missing(@Nullable V value) {
    if (type instanceof RowsType<?>) {
      return "needs-row";
    }
    if (Collection.class.isAssignableFrom(type.valueClass()) && !type.options().isEmpty()) {
      return "needs-choice";
    }
    return value instanceof Boolean ? "must-be-ticked" : "required";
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
    for (int i = 0; i < list.size(); i++) {
      longer.add(list.get(i));
    }
    longer.add(Objects.requireNonNull(element));
    return longer;
  }

  static <T> List<T> minus(List<T> list, T element) {
    List<T> shorter = new ArrayList<>(list);
    shorter.remove(element);
    return shorter;
  }
}
