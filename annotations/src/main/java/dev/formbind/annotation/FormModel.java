package dev.formbind.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Optional settings for a model class. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE})
public @interface FormModel {
  /** What the generated names start with: {@code "Client"} gives {@code ClientBinder}. */
  String name() default "";

  /** The resource bundle in which each {@code {key}} of this model is looked up. */
  String bundle() default "";

  /**
   * The title of a generated dialog: plain text, or {@code {key}}. By default, from the class's
   * name.
   */
  String title() default "";

  /** Whether the {@linkplain Page pages} are steps, validated one by one, rather than tabs. */
  boolean wizard() default false;
}
