package dev.formbind.processor.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.model.Api;
import dev.formbind.processor.model.Limits;
import dev.formbind.processor.model.ValueType;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Declaration;
import dev.formbind.processor.source.Lookup;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code @BindDate}. */
final class DateReader implements TypeReader {
  @Override
  public String annotation() {
    return "BindDate";
  }

  @Override
  public boolean suits(TypeMirror type) {
    return DateKind.of(Lookup.rawName(type)).isPresent();
  }

  @Override
  public ValueType read(Declaration declaration, Context context) {
    Attributes date = declaration.binding();
    DateKind kind = DateKind.of(Lookup.rawName(declaration.type())).orElseThrow();
    Temporal min = bound(date, "min", kind, context);
    Temporal max = bound(date, "max", kind, context);
    if (min != null && max != null && DateKind.widen(min).isAfter(DateKind.widen(max))) {
      context.error(date.site("min"), Fault.EMPTY_RANGE, min, max);
    }
    if (date.isSet("pattern") && !kind.readsBack(date.string("pattern"))) {
      context.error(
          date.site("pattern"),
          Fault.BAD_PATTERN,
          date.string("pattern"),
          Lookup.display(declaration.type()),
          kind.samplePattern());
    }
    return new Settings(date)
        .strings("pattern")
        .add(ValueType.range(code(min), code(max)))
        .build(
            ValueType.Kind.DATE,
            CodeBlock.of("$T.of($T.class)", Api.type("DateType"), TypeName.get(declaration.type())),
            Limits.NONE);
  }

  private static @Nullable Temporal bound(
      Attributes date, String end, DateKind kind, Context context) {
    try {
      return date.isSet(end) ? kind.parse(date.string(end)) : null;
    } catch (DateTimeException e) {
      context.error(
          date.site(end),
          Fault.BAD_VALUE,
          end,
          "\"" + date.string(end) + "\"",
          "the ISO form, such as \"" + kind.sample() + "\"");
      return null;
    }
  }

  /** Numbers rather than {@code parse}, which would load the JDK's formatters at start-up. */
  private static @Nullable CodeBlock code(@Nullable Temporal bound) {
    if (bound == null) {
      return null;
    }
    LocalDateTime moment = DateKind.widen(bound);
    List<Integer> parts = new ArrayList<>();
    if (!(bound instanceof LocalTime)) {
      parts.addAll(List.of(moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth()));
    }
    if (!(bound instanceof LocalDate)) {
      parts.addAll(List.of(moment.getHour(), moment.getMinute()));
      if (!moment.equals(moment.truncatedTo(java.time.temporal.ChronoUnit.MINUTES))) {
        parts.addAll(List.of(moment.getSecond(), moment.getNano()));
      }
    }
    return CodeBlock.of(
        "$T.of($L)",
        bound.getClass(),
        parts.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }
}
