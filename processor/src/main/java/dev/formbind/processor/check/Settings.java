package dev.formbind.processor.check;

import com.palantir.javapoet.CodeBlock;
import dev.formbind.processor.model.Limits;
import dev.formbind.processor.model.Text;
import dev.formbind.processor.model.ValueType;
import dev.formbind.processor.source.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the {@code with...} calls for the attributes that differ from their defaults. */
final class Settings {
  private final Attributes annotation;
  private final List<CodeBlock> calls = new ArrayList<>();

  Settings(Attributes annotation) {
    this.annotation = annotation;
  }

  Settings flags(String... attributes) {
    return each(attributes, attribute -> CodeBlock.of("$L", annotation.flag(attribute)));
  }

  Settings numbers(String... attributes) {
    return each(attributes, attribute -> CodeBlock.of("$L", annotation.number(attribute)));
  }

  Settings strings(String... attributes) {
    return each(attributes, attribute -> Text.literal(annotation.string(attribute)));
  }

  Settings lists(String... attributes) {
    return each(attributes, attribute -> Text.literals(annotation.list(attribute, String.class)));
  }

  Settings add(String attribute, Supplier<CodeBlock> argument) {
    if (annotation.isSet(attribute)) {
      calls.add(
          CodeBlock.of(
              ".with$L$L($L)",
              Character.toUpperCase(attribute.charAt(0)),
              attribute.substring(1),
              argument.get()));
    }
    return this;
  }

  Settings add(CodeBlock call) {
    calls.add(call);
    return this;
  }

  ValueType build(ValueType.Kind kind, CodeBlock factory, Limits limits) {
    return new ValueType(kind, factory, List.copyOf(calls), limits);
  }

  private Settings each(String[] attributes, Function<String, CodeBlock> argument) {
    for (String attribute : attributes) {
      add(attribute, () -> argument.apply(attribute));
    }
    return this;
  }
}
