package dev.formbind.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a rule across fields: a static method of the model that returns whether all is well, and
 * whose parameters are named after fields. It runs when one of them changes and all are readable.
 *
 * <pre>
 * &#64;Check(on = "end", message = "must not be before the start")
 * static boolean ordered(LocalDate start, LocalDate end) {
 *   return start == null || end == null || !end.isBefore(start);
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Check {
  /** The field that shows the problem. By default the problem belongs to the whole form. */
  String on() default "";

  /**
   * What is wrong: plain text, or {@code {key}}. Text that starts in lower case follows the field's
   * label.
   */
  String message();

  /** Whether the problem is shown without blocking commit. */
  boolean warning() default false;

  /** Whether the method runs off the UI thread. Commit waits for its answer. */
  boolean slow() default false;

  /** How long typing must pause before a {@link #slow} check starts. */
  long debounceMillis() default 300;

  /** How long a {@link #slow} check may take before that is reported as an error. */
  long timeoutMillis() default 10_000;
}
