package dev.formbind.processor.source;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.MODULE_PATH;
import static javax.tools.StandardLocation.SOURCE_PATH;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The files that the compiler can see. */
public record Resources(Filer filer) {
  /** The class file of a class, or null if it is out of sight. */
  public byte @Nullable [] classFile(Elements elements, TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    String name = elements.getBinaryName(type).toString();
    return read(
        module == null ? "" : module.getQualifiedName().toString(),
        elements.getPackageOf(type).getQualifiedName().toString(),
        name.substring(name.lastIndexOf('.') + 1) + ".class");
  }

  /**
   * The first file of this name, or null.
   *
   * @param module the module that holds it, or empty
   */
  public byte @Nullable [] read(String module, String packageName, String name) {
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
