package dev.formbind.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a panel, dialog or controller whose control fields the compiler matches to a model's
 * fields. For {@code CustomerPanel} it writes {@code CustomerPanelWiring}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE})
public @interface FormView {
  /** The model class. */
  Class<?> value();

  /** Fields of the model for which this view has no control. */
  String[] omit() default {};
}
