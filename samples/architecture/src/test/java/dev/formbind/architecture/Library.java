package dev.formbind.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The published modules, found on disk so that a new one cannot be forgotten. */
final class Library {
  private static final Path ROOT = Path.of("../..");
  static final Path CORE = ROOT.resolve("runtime/core");

  private Library() {}

  static List<Path> modules() {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> runtimes = Files.list(ROOT.resolve("runtime"))) {
      return Stream.concat(top, runtimes)
          .filter(module -> Files.isDirectory(sources(module)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path sources(Path module) {
    return module.resolve("src/main/java");
  }

  static Path classes(Path module) {
    return module.resolve("target/classes");
  }
}
