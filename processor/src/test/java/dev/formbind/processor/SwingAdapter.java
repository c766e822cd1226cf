package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The real Swing adapter. Its module is built after this one, so it is compiled from source. */
final class SwingAdapter {
  private static final Path SOURCES = Path.of("../runtime/swing/src/main/java");
  private static final Path CLASSES = compile();

  private SwingAdapter() {}

  static Path classes() {
    return CLASSES;
  }

  private static Path compile() {
    Build build = new Build(Compiler.JAVAC).using(Nullable.class).options("-proc:none");
    for (Path file : Build.filesIn(SOURCES.resolve("dev"))) {
      build.file(SOURCES.relativize(file).toString(), Build.read(file));
    }
    assertThat(build.compile().errors()).isEmpty();
    return build.classes();
  }
}
