package dev.formbind.processor.model;

import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * How one value is read from and written to the model.
 *
 * @param type the value's type, primitive if it is declared so
 * @param setter null unless {@code write} is {@code SETTER}
 */
public record Transport(TypeName type, Write write, Accessor getter, @Nullable Accessor setter) {
  /** The constants of the runtime's {@code Property.Write}. */
  public enum Write {
    NEVER,
    SETTER,
    IN_PLACE,
    REBUILD
  }
}
