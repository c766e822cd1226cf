package dev.formbind.processor;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The processor behind a filer that tells of each new source file, as Gradle's does. */
final class WatchedProcessor extends AbstractProcessor {
  private final Processor real = new FormbindProcessor();
  private final BiConsumer<String, List<Object>> onFile;

  WatchedProcessor(BiConsumer<String, List<Object>> onFile) {
    this.onFile = onFile;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    Object filer =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Filer.class},
            (proxy, method, arguments) -> {
              onFile.accept(arguments[0].toString(), List.of((Object[]) arguments[1]));
              return method.invoke(environment.getFiler(), arguments);
            });
    real.init(
        (ProcessingEnvironment)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProcessingEnvironment.class},
                (proxy, method, arguments) ->
                    method.getName().equals("getFiler")
                        ? filer
                        : method.invoke(environment, arguments)));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return real.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return real.getSupportedSourceVersion();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // It answers as the real one does.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return real.process(annotations, round);
  }
}
