package dev.formbind.generated.constraint;

import dev.formbind.Constraint;
import dev.formbind.FieldType;
import dev.formbind.message.Message;
import dev.formbind.span.Span;
import org.jspecify.annotations.Nullable;

/** What all the standard constraints share: a verdict, and then a message in someone's words. */
abstract class Standard<V> implements Constraint<V>, Span.Source {
  final Constraints origin;

  /** The simple name of the annotation. */
  final String name;

  private @Nullable String code;

  Standard(Constraints origin, String name) {
    this.origin = origin;
    this.name = name;
  }

  abstract boolean accepts(V value);

  @Override
  public @Nullable Span span() {
    return null;
  }

  boolean acceptsNull() {
    return true;
  }

  /** The refusal in Formbind's words, for when the application has none of its own. */
  Message explain(@Nullable V value, @Nullable FieldType<?> type) {
    return Message.of(code());
  }

  /** What {@code {key}} stands for in a template, or null if the annotation has no such member. */
  @Nullable Object attribute(String key) {
    return null;
  }

  final String code() {
    String known = code;
    if (known == null) {
      known = ConstraintCodes.of(name);
      code = known;
    }
    return known;
  }

  @Override
  public final @Nullable Message check(@Nullable V value) {
    return check(value, null);
  }

  @Override
  public final @Nullable Message check(@Nullable V value, @Nullable FieldType<?> type) {
    try {
      if (value == null ? acceptsNull() : accepts(value)) {
        return null;
      }
    } catch (StackOverflowError e) {
      // The JDK matches a repeated group by recursion, so long text can exhaust any stack.
      return Message.of(ConstraintCodes.TOO_LONG_TO_CHECK);
    }
    return refusal(value, type);
  }

  Message refusal(@Nullable V value, @Nullable FieldType<?> type) {
    return Message.text(new Template(this)).withCode(code()).orElse(explain(value, type));
  }
}
