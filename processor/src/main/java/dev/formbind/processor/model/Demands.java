package dev.formbind.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is asked of a member's value besides what its type asks.
 *
 * @param constraints expressions for {@code Constraint} objects
 * @param validators {@code FieldValidator} classes
 * @param filters {@code InputFilter} classes
 */
public record Demands(
    boolean required,
    boolean readOnly,
    List<CodeBlock> constraints,
    List<ClassName> validators,
    List<ClassName> filters) {
  /** These demands with more constraints. */
  public Demands plus(List<CodeBlock> more) {
    return new Demands(
        required,
        readOnly,
        Stream.concat(constraints.stream(), more.stream()).toList(),
        validators,
        filters);
  }
}
