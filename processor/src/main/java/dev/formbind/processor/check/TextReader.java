package dev.formbind.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.model.Api;
import dev.formbind.processor.model.Limits;
import dev.formbind.processor.model.ValueType;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Declaration;
import dev.formbind.processor.source.Lookup;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads {@code @BindText}. */
final class TextReader implements TypeReader {
  private static final ClassName FILTER = ClassName.get("dev.formbind.annotation", "Filter");

  @Override
  public String annotation() {
    return "BindText";
  }

  @Override
  public boolean suits(TypeMirror type) {
    return Set.of("java.lang.String", "char[]").contains(Lookup.rawName(type));
  }

  @Override
  public ValueType read(Declaration declaration, Context context) {
    Attributes text = declaration.binding();
    int maxLength = (int) text.number("maxLength");
    if (maxLength < 1) {
      context.error(text.site("maxLength"), Fault.BAD_VALUE, "maxLength", maxLength, "1 or more");
    }
    context.exclude(text, "mask", "multiline");
    context.exclude(text, "secret", "multiline");
    if (text.isSet("mask")) {
      checkMask(text, maxLength, context);
    }
    String factory = declaration.type().getKind() == TypeKind.ARRAY ? "chars" : "string";
    return new Settings(text)
        .add(
            "filter",
            () ->
                text.list("filter", VariableElement.class).stream()
                    .map(filter -> CodeBlock.of("$T.$L", FILTER, filter.getSimpleName()))
                    .collect(CodeBlock.joining(", ")))
        .lists("includes", "excludes")
        .strings("includeChars", "excludeChars", "mask")
        .flags("multiline", "secret", "trim", "emptyAsNull")
        .build(
            ValueType.Kind.TEXT,
            CodeBlock.of("$T.$L()", Api.type("TextType"), factory),
            new Limits(null, null, null, text.isSet("maxLength") ? maxLength : null));
  }

  /** Refuses what the runtime's mask would. A test compares the two. */
  private static void checkMask(Attributes text, int maxLength, Context context) {
    String mask = text.string("mask");
    int[] points = mask.codePoints().toArray();
    String fault = null;
    int slots = 0;
    int length = 0;
    boolean afterLiteral = false;
    for (int at = 0; at < points.length && fault == null; at++, length++) {
      boolean slot = "#?AH*".indexOf(points[at]) >= 0;
      boolean escaped = points[at] == '\\';
      if (escaped && ++at == points.length) {
        fault = "ends in a backslash. Write two for a literal one";
      } else if (combines(points[at]) && (escaped || !afterLiteral)) {
        fault = "has a combining mark that follows no literal. Remove it";
      }
      slots += slot ? 1 : 0;
      afterLiteral = !slot;
    }
    if (fault == null && slots == 0) {
      fault = "has no place to type in. Use # ? A H or * for one";
    }
    if (fault == null && maxLength > 0 && length > maxLength) {
      fault = "is longer than maxLength. Remove maxLength";
    }
    if (fault != null) {
      context.error(text.site("mask"), Fault.BAD_MASK, mask, fault);
    }
  }

  private static boolean combines(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (c >= 0x1161 && c <= 0x11C2)
        || c == 0x16D67
        || c == 0x16D68;
  }
}
