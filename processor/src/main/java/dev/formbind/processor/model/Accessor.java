package dev.formbind.processor.model;

/**
 * One way in or out of an object: a field, a method, or a constructor's parameter.
 *
 * @param optional whether the value travels in an {@code Optional}
 * @param chained whether it is a setter that returns a model, which may be a changed copy
 */
public record Accessor(String name, boolean method, boolean optional, boolean chained) {}
