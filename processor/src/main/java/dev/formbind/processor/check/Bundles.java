package dev.formbind.processor.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/** The keys of the resource bundles that the compiler can see. */
final class Bundles {
  private static final List<StandardLocation> PLACES =
      List.of(
          StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);

  private final Filer filer;
  private final Map<String, Optional<Set<String>>> known = new HashMap<>();

  Bundles(Filer filer) {
    this.filer = filer;
  }

  /**
   * The keys of a bundle's base file, or nothing if that file is out of sight.
   *
   * @throws IllegalArgumentException if the file is malformed
   */
  Optional<Set<String>> keys(String bundle) {
    return known.computeIfAbsent(
        bundle,
        name ->
            PLACES.stream()
                .flatMap(place -> read(place, name).stream())
                .findFirst()
                .map(Bundles::parse));
  }

  private Optional<String> read(StandardLocation place, String bundle) {
    try (InputStream in =
        filer.getResource(place, "", bundle.replace('.', '/') + ".properties").openInputStream()) {
      byte[] bytes = in.readAllBytes();
      String text = new String(bytes, StandardCharsets.UTF_8);
      // As ResourceBundle does, take a file that is not UTF-8 for Latin-1.
      return Optional.of(
          text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1));
    } catch (IOException | RuntimeException e) {
      // Compilers differ in what they throw for a file, or a whole location, that is not there.
      return Optional.empty();
    }
  }

  private static Set<String> parse(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new java.io.StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.stringPropertyNames();
  }
}
