package dev.formbind;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A test over some fields, which a form runs again whenever one of them changes and all are
 * readable. Immutable.
 *
 * <pre>{@code
 * Condition.of(List.of(START, END), values -> ordered(values.get(START), values.get(END)))
 * }</pre>
 *
 * @param <M> the model
 */
public final class Condition<M> {
  final List<Field<M, ?>> inputs;
  final Predicate<Values<M>> test;

  private Condition(List<Field<M, ?>> inputs, Predicate<Values<M>> test) {
    this.inputs = inputs;
    this.test = test;
  }

  /** A test that reads the given fields and no others. */
  public static <M> Condition<M> of(List<? extends Field<M, ?>> inputs, Predicate<Values<M>> test) {
    return new Condition<>(List.copyOf(inputs), Objects.requireNonNull(test, "test"));
  }

  /** Holds while a boolean field is true. */
  public static <M> Condition<M> isTrue(Field<M, Boolean> field) {
    return of(List.of(field), values -> Boolean.TRUE.equals(values.get(field)));
  }

  /** Holds while this does not. */
  public Condition<M> negate() {
    return new Condition<>(inputs, test.negate());
  }
}
