package dev.formbind.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * Another model, whose own binder is reused.
 *
 * @param leaves its fields at every depth, as that binder names them
 */
public record NestedModel(ClassName binder, List<Leaf> leaves) implements Content {
  /**
   * One field constant of a binder.
   *
   * @param path such as {@code address.city}
   * @param type the value's type, boxed
   */
  public record Leaf(String path, String constant, TypeName type) {}
}
