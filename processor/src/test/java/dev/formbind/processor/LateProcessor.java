package dev.formbind.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Another processor, which writes the class {@code p.Late} in the first round. */
final class LateProcessor extends AbstractProcessor {
  private boolean written;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!written) {
      written = true;
      try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
        out.write(
            """
              package p;
              public enum Late {
                ONE;
                static final String LABEL = "Late";
                static class Model { @dev.formbind.annotation.BindText String name; }
                public static class Service implements Runnable { public void run() {} }
                static class Rule implements dev.formbind.FieldValidator<String> {
                  public dev.formbind.message.Message validate(String value) { return null; }
                }
              }
              """);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
