package dev.formbind.jakarta;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every bindable type, with the constraints that it supports and values to try on them. */
final class Subjects {
  /** A model that has one field of a type for each constraint, and one without any. */
  record Subject(String binding, String type, List<String> constraints, List<?> values) {
    boolean isPrimitive() {
      return type.matches("[a-z]+");
    }

    String source(String name) {
      StringBuilder out =
          new StringBuilder(
              "import dev.formbind.annotation.*; import jakarta.validation.constraints.*; import java.math.*; import java.time.*; import java.time.chrono.*; import java.util.*;\n");
      out.append("public class %s {\n".formatted(name));
      if (binding.equals(ANY)) {
        out.append(
            """
            static class Printer implements dev.formbind.Converter<%1$s> {
              public String format(%1$s value, Locale locale) { return "" + value; }
              public dev.formbind.Reading<%1$s> parse(String text, Locale locale) { return dev.formbind.Reading.of(null); }
            }
            """
                .formatted(type));
      }
      out.append("%s public %s bare;\n".formatted(binding, type));
      for (int i = 0; i < constraints.size(); i++) {
        out.append("%s %s public %s f%d;\n".formatted(binding, constraints.get(i), type, i));
      }
      return out.append("}").toString();
    }

    @Override
    public String toString() {
      return binding + " " + type;
    }
  }

  private static final String ANY = "@Bind(converter = Printer.class)";
  private static final String CHOSEN = "@Bind(optionsAtRunTime = true)";
  private static final List<String> SIZES =
      List.of(
          "@NotEmpty",
          "@Size(min = 2)",
          "@Size(max = 3)",
          "@Size(min = 1, max = 1)",
          "@Size(max = 0)",
          "@Size(min = 1) @Size(max = 4)");
  private static final List<String> TIMES =
      List.of("@Past", "@PastOrPresent", "@Future", "@FutureOrPresent");

  private final Samples samples = new Samples();
  final List<Subject> all = new ArrayList<>();

  @SuppressWarnings("JavaUtilDate") // Users' models still have it.
  Subjects() {
    whole("byte", "Byte", 8, BigDecimal::byteValue);
    whole("short", "Short", 16, BigDecimal::shortValue);
    whole("int", "Integer", 32, BigDecimal::intValue);
    whole("long", "Long", 64, BigDecimal::longValue);
    add("@BindInt", numeric(0), map(samples.decimals(), BigDecimal::toBigInteger), "BigInteger");
    add("@BindInt(unsigned = true)", numeric(8), List.of((byte) -1, (byte) 0, (byte) 127), "Byte");
    add("@BindDecimal", numeric(0), samples.decimals(), "BigDecimal");
    add("@BindDecimal(factor = \"100\")", numeric(0), samples.decimals(), "BigDecimal");
    add("@BindDecimal", numeric(0), samples.doubles(), "double", "Double");
    add("@BindDecimal", numeric(0), samples.floats(), "float", "Float");
    add(
        "@Bind",
        List.of("@AssertTrue", "@AssertFalse"),
        List.of(true, false),
        "boolean",
        "Boolean");

    List<String> textual = new ArrayList<>(numeric(0));
    textual.addAll(SIZES);
    textual.addAll(
        List.of(
            "@NotBlank",
            "@Email",
            "@Pattern(regexp = \"[a-z]*\")",
            "@Pattern(regexp = \"a.+\", flags = {Pattern.Flag.DOTALL, Pattern.Flag.CASE_INSENSITIVE})",
            "@Pattern(regexp = \"\\\\d.*\") @Pattern(regexp = \".*9\")"));
    add("@BindText", textual, samples.texts(), "String");
    add(ANY, textual, map(samples.texts().subList(0, 60), StringBuilder::new), "StringBuilder");
    add(
        "@BindText(multiline = true)",
        List.of("@Email", "@Email(regexp = \".*org\")", "@Email(flags = Pattern.Flag.DOTALL)"),
        samples.addresses(),
        "String");
    add("@BindText", SIZES, map(samples.texts(), String::toCharArray), "char[]");

    List<List<String>> lists =
        IntStream.range(0, 6)
            .mapToObj(size -> List.of("a", "b", "c", "d", "e").subList(0, size))
            .toList();
    add(CHOSEN, SIZES, lists, "List<String>");
    add(CHOSEN, SIZES, map(lists, Set::copyOf), "Set<String>");
    add(ANY, SIZES, map(lists, list -> list.toArray(String[]::new)), "String[]");
    add(ANY, SIZES, map(lists, list -> new int[list.size()]), "int[]");
    add(ANY, SIZES, List.of(Map.of(), Map.of("a", "b")), "Map<String, String>");
    add("@Bind", List.of(), List.of(java.time.DayOfWeek.MONDAY), "DayOfWeek");
    add("@Bind", List.of(), List.of(Path.of("a")), "java.nio.file.Path");
    add("@Bind", List.of(), List.of(new File("a")), "java.io.File");

    time("@BindDate", "LocalDate", ZonedDateTime::toLocalDate);
    time("@BindDate", "LocalTime", ZonedDateTime::toLocalTime);
    time("@BindDate", "LocalDateTime", ZonedDateTime::toLocalDateTime);
    time(ANY, "ZonedDateTime", moment -> moment);
    time(ANY, "Instant", ZonedDateTime::toInstant);
    time(ANY, "OffsetDateTime", ZonedDateTime::toOffsetDateTime);
    time(ANY, "OffsetTime", moment -> moment.toOffsetDateTime().toOffsetTime());
    time(ANY, "Year", Year::from);
    time(ANY, "YearMonth", YearMonth::from);
    time(ANY, "MonthDay", MonthDay::from);
    time(ANY, "HijrahDate", HijrahDate::from);
    time(ANY, "JapaneseDate", JapaneseDate::from);
    time(ANY, "MinguoDate", MinguoDate::from);
    time(ANY, "ThaiBuddhistDate", ThaiBuddhistDate::from);
    time(ANY, "Date", moment -> Date.from(moment.toInstant()));
    time(ANY, "Calendar", GregorianCalendar::from);
  }

  private void whole(String primitive, String box, int bits, Function<BigDecimal, ?> narrow) {
    List<BigDecimal> values = new ArrayList<>(samples.decimals());
    BigDecimal beyond = BigDecimal.valueOf(2).pow(bits - 1);
    values.addAll(List.of(beyond.negate(), beyond.subtract(BigDecimal.ONE)));
    add("@BindInt", numeric(bits), map(values, narrow), primitive, box);
  }

  private void time(String binding, String type, Function<ZonedDateTime, ?> convert) {
    add(binding, TIMES, map(samples.moments(), convert), type);
  }

  private void add(String binding, List<String> constraints, List<?> values, String... types) {
    for (String type : types) {
      List<String> asked = new ArrayList<>(constraints);
      List<Object> tried = new ArrayList<>(new LinkedHashSet<>(values));
      Subject subject = new Subject(binding, type, asked, tried);
      asked.add("@NotNull");
      if (!subject.isPrimitive()) {
        asked.add("@Null");
        tried.add(null);
      }
      all.add(subject);
    }
  }

  /** The numeric constraints, less those that no whole number of so many bits can meet. */
  private static List<String> numeric(int bits) {
    List<String> constraints =
        new ArrayList<>(
            List.of(
                "@Positive",
                "@PositiveOrZero",
                "@Negative",
                "@NegativeOrZero",
                "@Digits(integer = 2, fraction = 0)",
                "@Digits(integer = 3, fraction = 2)",
                "@Digits(integer = 0, fraction = 3)",
                "@Digits(integer = 20, fraction = 9)",
                "@Min(-7) @Max(100) @Max(99)"));
    for (String limit : Samples.LIMITS) {
      BigDecimal value = new BigDecimal(limit);
      for (String end : List.of("Min", "Max")) {
        BigDecimal inward = end.equals("Min") ? value : value.negate();
        if (bits == 0
            || inward.add(BigDecimal.ONE).toBigInteger().bitLength() < bits
            || inward.signum() < 0) {
          constraints.add("@Decimal%s(\"%s\")".formatted(end, limit));
          constraints.add("@Decimal%s(value = \"%s\", inclusive = false)".formatted(end, limit));
          if (limit.matches("-?\\d+")) {
            constraints.add("@%s(%sL)".formatted(end, limit));
          }
        }
      }
    }
    return constraints;
  }

  private static <T> List<?> map(List<T> values, Function<T, ?> convert) {
    return values.stream().map(convert).toList();
  }
}
