package dev.formbind.processor.constraint;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.MODULE_PATH;
import static javax.tools.StandardLocation.SOURCE_PATH;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The files that the compiler can see. */
record Resources(Filer filer) {
  /**
   * The first file of this name, or null.
   *
   * @param module the module that holds it, or empty
   */
  byte @Nullable [] read(String module, String packageName, String name) {
    return Stream.of(CLASS_OUTPUT, SOURCE_PATH, CLASS_PATH, MODULE_PATH)
        .map(
            place ->
                read(place, place == MODULE_PATH ? module + "/" + packageName : packageName, name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private byte @Nullable [] read(StandardLocation place, String where, String name) {
    try (InputStream in = filer.getResource(place, where, name).openInputStream()) {
      return in.readAllBytes();
    } catch (IOException | RuntimeException e) {
      return null; // Compilers differ in what they throw for a file or a place that is not there.
    }
  }
}
