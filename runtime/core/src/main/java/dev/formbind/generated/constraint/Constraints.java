package dev.formbind.generated.constraint;

import dev.formbind.Constraint;
import dev.formbind.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Makes the constraints of one model, each named after its annotation. Null passes all of them but
 * {@link #notNull}, {@link #notEmpty} and {@link #notBlank}. The processor has checked the
 * arguments, and that each constraint suits the type of its field. Immutable.
 */
public final class Constraints {
  /** The model, whose module holds the {@code ValidationMessages} bundle if there is one. */
  final Class<?> model;

  /** The annotation's {@code message}, or null if it has the default. */
  final @Nullable String template;

  private Constraints(Class<?> model, @Nullable String template) {
    this.model = model;
    this.template = template;
  }

  /** For a constraint of this model that has its default message. */
  public static Constraints of(Class<?> model) {
    return new Constraints(model, null);
  }

  /** For a constraint of this model whose {@code message} is the given template. */
  public static Constraints of(Class<?> model, String message) {
    return new Constraints(model, message);
  }

  /** {@code @NotNull}. */
  public Constraint<Object> notNull() {
    return new Presence(this, Presence.NOT_NULL);
  }

  /** {@code @Null}. */
  public Constraint<Object> isNull() {
    return new Presence(this, Presence.NULL);
  }

  /** {@code @NotEmpty}, on text, an array, a collection or a map. */
  public Constraint<Object> notEmpty() {
    return new Presence(this, Presence.NOT_EMPTY);
  }

  /** {@code @NotBlank}, on text. */
  public Constraint<Object> notBlank() {
    return new Presence(this, Presence.NOT_BLANK);
  }

  /** The required mark and no verdict, for a constraint that a provider judges. */
  public static Constraint<Object> requiredMark() {
    return new Constraint<>() {
      @Override
      public @Nullable Message check(@Nullable Object value) {
        return null;
      }

      @Override
      public boolean demandsValue() {
        return true;
      }
    };
  }

  /** {@code @AssertTrue}. */
  public Constraint<Boolean> assertTrue() {
    return new Truth(this, true);
  }

  /** {@code @AssertFalse}. */
  public Constraint<Boolean> assertFalse() {
    return new Truth(this, false);
  }

  /** {@code @Size}, on text (in UTF-16 units), an array, a collection or a map. */
  public Constraint<Object> size(int min, int max) {
    return new Size(this, min, max);
  }

  /** {@code @Min}, on a number or on text that holds one. */
  public Constraint<Object> min(long value) {
    return new WholeLimit(this, "Min", Limit.LOWER, value, true);
  }

  /** {@code @Max}, on a number or on text that holds one. */
  public Constraint<Object> max(long value) {
    return new WholeLimit(this, "Max", Limit.UPPER, value, true);
  }

  /** {@code @Positive}, on a number or on text that holds one. */
  public Constraint<Object> positive() {
    return new WholeLimit(this, "Positive", Limit.LOWER, 0, false);
  }

  /** {@code @PositiveOrZero}, on a number or on text that holds one. */
  public Constraint<Object> positiveOrZero() {
    return new WholeLimit(this, "PositiveOrZero", Limit.LOWER, 0, true);
  }

  /** {@code @Negative}, on a number or on text that holds one. */
  public Constraint<Object> negative() {
    return new WholeLimit(this, "Negative", Limit.UPPER, 0, false);
  }

  /** {@code @NegativeOrZero}, on a number or on text that holds one. */
  public Constraint<Object> negativeOrZero() {
    return new WholeLimit(this, "NegativeOrZero", Limit.UPPER, 0, true);
  }

  /** {@code @DecimalMin}, on a number or on text that holds one. */
  public Constraint<Object> decimalMin(String value, boolean inclusive) {
    return new DecimalLimit(this, "DecimalMin", Limit.LOWER, value, inclusive);
  }

  /** {@code @DecimalMax}, on a number or on text that holds one. */
  public Constraint<Object> decimalMax(String value, boolean inclusive) {
    return new DecimalLimit(this, "DecimalMax", Limit.UPPER, value, inclusive);
  }

  /** {@code @Digits}, on a number or on text that holds one. */
  public Constraint<Object> digits(int integer, int fraction) {
    return new Digits(this, integer, fraction);
  }

  /** {@code @Pattern}, with the flags of {@link java.util.regex.Pattern}. */
  public Constraint<CharSequence> pattern(String regexp, int flags) {
    return new Shape(this, false, regexp, flags);
  }

  /** {@code @Email} with no expression of its own. */
  public Constraint<CharSequence> email() {
    return new Shape(this, true, null, 0);
  }

  /** {@code @Email} with an expression that the address must match too. */
  public Constraint<CharSequence> email(String regexp, int flags) {
    return new Shape(this, true, regexp, flags);
  }

  /** {@code @Past}, by the system's clock and time zone. */
  public Constraint<Object> past() {
    return new Moment(this, "Past", -1, false);
  }

  /** {@code @PastOrPresent}, by the system's clock and time zone. */
  public Constraint<Object> pastOrPresent() {
    return new Moment(this, "PastOrPresent", -1, true);
  }

  /** {@code @Future}, by the system's clock and time zone. */
  public Constraint<Object> future() {
    return new Moment(this, "Future", 1, false);
  }

  /** {@code @FutureOrPresent}, by the system's clock and time zone. */
  public Constraint<Object> futureOrPresent() {
    return new Moment(this, "FutureOrPresent", 1, true);
  }
}
