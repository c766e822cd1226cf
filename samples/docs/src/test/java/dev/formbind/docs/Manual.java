package dev.formbind.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the manual's pages and the sources that they quote. */
final class Manual {
  private static final Path ROOT = Path.of("../..");

  private Manual() {}

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".md"));
    pages.add(ROOT.resolve("README.md"));
    return pages;
  }

  static List<Path> samples() throws IOException {
    return files(ROOT.resolve("samples"), ".java");
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending))
          .filter(file -> !file.toString().replace('\\', '/').contains("/target/"))
          .toList();
    }
  }
}
