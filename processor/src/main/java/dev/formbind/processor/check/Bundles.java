package dev.formbind.processor.check;

import dev.formbind.processor.source.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import javax.annotation.processing.Filer;

/** The keys of the resource bundles that the compiler can see. */
final class Bundles {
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
            Optional.ofNullable(
                    new Resources(filer).read("", "", name.replace('.', '/') + ".properties"))
                .map(Bundles::parse));
  }

  private static Set<String> parse(byte[] file) {
    String text = new String(file, StandardCharsets.UTF_8);
    Properties properties = new Properties();
    try {
      // As ResourceBundle does, take a file that is not UTF-8 for Latin-1.
      properties.load(
          new StringReader(
              text.indexOf('\uFFFD') < 0 ? text : new String(file, StandardCharsets.ISO_8859_1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.stringPropertyNames();
  }
}
