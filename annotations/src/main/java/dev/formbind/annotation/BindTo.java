package dev.formbind.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the model field that a control of a {@link FormView} edits, where the control's own name
 * does not.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD})
public @interface BindTo {
  /** The field, such as {@code "address.city"}, or {@link #NOTHING}. */
  String value();

  /**
   * Whether an integer field holds the position of the selection, not what is selected. Needed only
   * where the control's type does not tell, as for a group of radio buttons.
   */
  boolean index() default false;

  /** Marks a control that is not part of the form. */
  String NOTHING = "";
}
