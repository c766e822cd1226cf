package dev.formbind.processor.check;

import dev.formbind.processor.model.ValueType;
import dev.formbind.processor.source.Declaration;
import javax.lang.model.type.TypeMirror;

/** Checks one kind of {@code @Bind...} annotation and gives the field's type. */
interface TypeReader {
  /** The annotation's simple name. */
  String annotation();

  /** Whether the annotation, with no attributes, binds a type. */
  boolean suits(TypeMirror type);

  /** Whether the annotation, with the attributes it has, binds a declaration. */
  default boolean accepts(Declaration declaration) {
    return suits(declaration.type());
  }

  /** The type of an accepted declaration; meaningless if errors were reported. */
  ValueType read(Declaration declaration, Context context);
}
