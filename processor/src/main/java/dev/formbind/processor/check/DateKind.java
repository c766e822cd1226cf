package dev.formbind.processor.check;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The three classes that {@code @BindDate} binds. */
enum DateKind {
  DATE("java.time.LocalDate", "dd.MM.yyyy"),
  TIME("java.time.LocalTime", "HH:mm"),
  DATE_TIME("java.time.LocalDateTime", "dd.MM.yyyy HH:mm");

  private final String className;
  private final String samplePattern;

  DateKind(String className, String samplePattern) {
    this.className = className;
    this.samplePattern = samplePattern;
  }

  static Optional<DateKind> of(String className) {
    return Stream.of(values()).filter(kind -> kind.className.equals(className)).findFirst();
  }

  static LocalDateTime widen(Temporal value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    }
    return value instanceof LocalTime time ? LocalDate.EPOCH.atTime(time) : (LocalDateTime) value;
  }

  String samplePattern() {
    return samplePattern;
  }

  Temporal sample() {
    return narrow(LocalDateTime.of(2025, 12, 31, 15, 30));
  }

  private Temporal narrow(java.time.temporal.TemporalAccessor value) {
    return switch (this) {
      case DATE -> LocalDate.from(value);
      case TIME -> LocalTime.from(value);
      case DATE_TIME -> LocalDateTime.from(value);
    };
  }

  Temporal parse(String iso) {
    return switch (this) {
      case DATE -> LocalDate.parse(iso);
      case TIME -> LocalTime.parse(iso);
      case DATE_TIME -> LocalDateTime.parse(iso);
    };
  }

  /** Whether the runtime takes a pattern. A test compares the two. */
  boolean readsBack(String pattern) {
    String letters = pattern.replaceAll("'[^']*'", "");
    Predicate<String> lacks = fields -> fields.chars().noneMatch(c -> letters.indexOf(c) >= 0);
    try {
      DateTimeFormatterBuilder builder =
          withYears(pattern, lacks.test("G") ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA);
      // A pattern that stops early stands for the start of what it names.
      if (this != TIME && lacks.test("dDwWFEecg")) {
        builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        if (lacks.test("MLQq")) {
          builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
        }
      }
      if (this == DATE_TIME && lacks.test("HhKkaBmsSAnN")) {
        builder.parseDefaulting(ChronoField.HOUR_OF_DAY, 0);
      }
      if (this != DATE && lacks.test("msSAnN")) {
        builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
      }
      DateTimeFormatter formatter =
          builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
      formatter.parse(formatter.format(sample()), this::narrow);
      return true;
    } catch (IllegalArgumentException | DateTimeException e) {
      return false;
    }
  }

  /** A year has a fixed width, and needs no era. Which width makes no difference to the trial. */
  private static DateTimeFormatterBuilder withYears(String pattern, ChronoField year) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    int copied = 0;
    for (Matcher found = Pattern.compile("'[^']*'?|(y+|u+)").matcher(pattern); found.find(); ) {
      if (found.group(1) != null) {
        builder.appendPattern(pattern.substring(copied, found.start()));
        copied = found.end();
        builder.appendValue(year, 4);
      }
    }
    return builder.appendPattern(pattern.substring(copied));
  }
}
