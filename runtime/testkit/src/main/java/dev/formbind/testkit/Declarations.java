package dev.formbind.testkit;

import dev.formbind.FieldType;
import dev.formbind.annotation.Filter;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a declaration such as {@code @BindInt(min=1) int} into the type that it stands for. */
final class Declarations {
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=(\\{[^}]*}|[^,)]*)");

  private Declarations() {}

  static FieldType<?> typeOf(String declaration) {
    FieldType<?> type =
        switch (declaration.replaceAll("\\(.*\\)", "")) {
          case "@BindText String" -> TextType.string();
          case "@BindInt int" -> IntType.of(int.class);
          case "@BindDecimal double" -> DecimalType.of(double.class);
          default -> throw new IllegalArgumentException("Unknown declaration " + declaration);
        };
    for (Matcher found = ATTRIBUTE.matcher(declaration); found.find(); ) {
      String name = found.group(1);
      String value = found.group(2).replaceAll("[\"{}]", "");
      if (type instanceof TextType<?> text) {
        type = with(text, name, value);
      } else if (type instanceof IntType<?> whole) {
        type = with(whole, name, value);
      } else {
        type = with(DecimalType.from(type), name, value);
      }
    }
    return type;
  }

  private static FieldType<?> with(TextType<?> type, String name, String value) {
    return switch (name) {
      case "filter" -> type.withFilter(Filter.valueOf(value));
      case "maxLength" -> type.withMaxLength(Integer.parseInt(value));
      case "includes" -> type.withIncludes(value.split(",", -1));
      default -> throw unknown(name);
    };
  }

  private static FieldType<?> with(IntType<?> type, String name, String value) {
    return switch (name) {
      case "min" -> type.withMin(Long.parseLong(value));
      case "max" -> type.withMax(Long.parseLong(value));
      case "radix" -> type.withRadix(Integer.parseInt(value));
      case "unsigned" -> type.withUnsigned(Boolean.parseBoolean(value));
      case "zeroAsBlank" -> type.withZeroAsBlank(Boolean.parseBoolean(value));
      case "unit" -> type.withUnit(value);
      default -> throw unknown(name);
    };
  }

  private static FieldType<?> with(DecimalType<?> type, String name, String value) {
    return switch (name) {
      case "min" -> type.withMin(value);
      case "max" -> type.withMax(value);
      case "factor" -> type.withFactor(value);
      case "precision" -> type.withPrecision(Integer.parseInt(value));
      case "exponent" -> type.withExponent(Boolean.parseBoolean(value));
      default -> throw unknown(name);
    };
  }

  private static IllegalArgumentException unknown(String attribute) {
    return new IllegalArgumentException("Unknown attribute " + attribute);
  }
}
