package dev.formbind.processor.diagnostic;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where an error is shown: on an element, one of its annotations, or one attribute of that. */
public record Site(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  /** The element itself. */
  public static Site of(Element element) {
    return new Site(element, null, null);
  }
}
