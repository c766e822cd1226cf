package dev.formbind;

import dev.formbind.message.Message;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A condition that must hold, and what to say when it does not: the run-time form of
 * {@code @Check}. Immutable.
 *
 * @param <M> the model
 */
public final class Rule<M> {
  final Condition<M> condition;
  final Message message;
  final @Nullable Field<M, ?> target;
  final long debounceMillis;

  /** Zero unless the rule is slow. */
  final long timeoutMillis;

  private Rule(
      Condition<M> condition,
      Message message,
      @Nullable Field<M, ?> target,
      long debounceMillis,
      long timeoutMillis) {
    this.condition = Objects.requireNonNull(condition, "condition");
    this.message = Objects.requireNonNull(message, "message");
    this.target = target;
    this.debounceMillis = debounceMillis;
    this.timeoutMillis = timeoutMillis;
  }

  /** A rule whose problem belongs to the whole form. */
  public static <M> Rule<M> of(Condition<M> condition, Message message) {
    return new Rule<>(condition, message, null, 0, 0);
  }

  /** This rule with its problem shown on a field. */
  public Rule<M> on(Field<M, ?> field) {
    return new Rule<>(
        condition, message, Objects.requireNonNull(field, "field"), debounceMillis, timeoutMillis);
  }

  /**
   * This rule as one that runs off the UI thread, once its inputs are valid and typing has paused.
   * Stale answers are dropped, an exception or time-out is an error, and commit waits.
   */
  public Rule<M> slow(Duration debounce, Duration timeout) {
    if (debounce.isNegative() || timeout.toMillis() <= 0) {
      throw new IllegalArgumentException(
          "The debounce must not be negative and the time-out must be positive, not "
              + debounce
              + " and "
              + timeout);
    }
    return new Rule<>(condition, message, target, debounce.toMillis(), timeout.toMillis());
  }
}
