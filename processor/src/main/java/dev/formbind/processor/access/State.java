package dev.formbind.processor.access;

import dev.formbind.processor.model.Accessor;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a model holds, bound or not, which a rebuilt model must hold too.
 *
 * @param member its number among the bound members, or -1
 * @param edited whether the form gives it a new value through the rebuild
 * @param getter null if it cannot be read
 */
record State(
    String name,
    TypeMirror type,
    int member,
    boolean edited,
    @Nullable VariableElement field,
    @Nullable Accessor getter) {}
