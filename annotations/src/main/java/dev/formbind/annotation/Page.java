package dev.formbind.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts a page of the generated layout: a tab, or a step if the model is a {@linkplain
 * FormModel#wizard wizard}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Page {
  /** The title: plain text, or {@code {key}}. */
  String value();
}
