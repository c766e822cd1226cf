package dev.formbind.processor.check;

import dev.formbind.processor.model.Names;
import java.util.List;

/**
 * What others need to know of a model, whether it is compiled now or came in a jar.
 *
 * @param inputs its fields at every depth
 * @param immutable whether an edit makes a new one
 * @param creatable whether one can be made from nothing
 * @param hasSetters whether any of its own fields is assigned
 */
public record Shape(
    Names names, List<Input> inputs, boolean immutable, boolean creatable, boolean hasSetters) {}
