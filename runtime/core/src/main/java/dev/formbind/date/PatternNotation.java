package dev.formbind.date;

import dev.formbind.text.Characters;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes and strictly reads one pattern. Text that does not have its shape may be ISO. */
final class PatternNotation extends Notation {
  private final String pattern;
  private final String letters;
  private final Map<Locale, String> used = new ConcurrentHashMap<>();

  private PatternNotation(DateKind kind, String pattern) {
    super(kind);
    this.pattern = pattern;
    this.letters = Conventions.letters(pattern);
  }

  static Notation create(DateKind kind, String pattern) {
    PatternNotation notation = new PatternNotation(kind, pattern);
    String start = "The pattern \"" + pattern + "\" ";
    try {
      DateTimeFormatter formatter = notation.formatter(Locale.US);
      if (notation.resolve(notation.print(DateKind.EXAMPLE, formatter), formatter) != null) {
        return notation;
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(start + "cannot be used here: " + e.getMessage(), e);
    }
    throw new IllegalArgumentException(
        start + "writes too little to be read again. A date needs y, and a time H, or h with a.");
  }

  @Override
  public String write(LocalDateTime moment, boolean exact, Locale locale) {
    try {
      String text = print(moment, formatter(locale));
      LocalDateTime back = read(text, locale);
      // Dropping seconds is rounding; showing 1920 as a "20" that means 2020 is not.
      if (back != null && (exact ? back.equals(moment) : isWithin(back, moment))) {
        return text;
      }
    } catch (DateTimeException e) {
      // A year with a sign or a fifth digit has no place in the pattern.
    }
    String iso = Iso.write(moment, kind);
    if (kind.hasTime() && !moment.equals(read(iso, locale))) {
      // The pattern claims that shape for itself; nine decimals set ISO apart.
      iso = Iso.write(moment.withNano(1), kind);
      return iso.substring(0, iso.length() - 9)
          + String.format(Locale.ROOT, "%09d", moment.get(ChronoField.NANO_OF_SECOND));
    }
    return iso;
  }

  private static boolean isWithin(LocalDateTime back, LocalDateTime moment) {
    return back.getYear() == moment.getYear() && !back.isAfter(moment);
  }

  @Override
  @Nullable LocalDateTime read(String text, Locale locale) {
    DateTimeFormatter formatter = formatter(locale);
    String plain = Characters.strip(Folding.plain(text));
    // Recent JDKs put a no-break space inside some markers, such as "p. m.".
    for (String spelling :
        List.of(text, Characters.strip(text), plain, plain.replace(". m", ".\u00A0m"))) {
      if (hasShape(spelling, formatter)) {
        return resolve(spelling, formatter);
      }
    }
    return Iso.read(text, kind);
  }

  private static boolean hasShape(String text, DateTimeFormatter formatter) {
    ParsePosition position = new ParsePosition(0);
    try {
      return formatter.parseUnresolved(text, position) != null
          && position.getIndex() == text.length();
    } catch (DateTimeException | ArithmeticException e) {
      return false;
    }
  }

  private String print(LocalDateTime moment, DateTimeFormatter formatter) {
    return formatter.format(kind.narrow(moment));
  }

  private @Nullable LocalDateTime resolve(String text, DateTimeFormatter formatter) {
    try {
      if (!kind.hasDate()) {
        return DateKind.widen(LocalTime.parse(text, formatter));
      }
      LocalDateTime moment =
          kind.hasTime()
              ? LocalDateTime.parse(text, formatter)
              : LocalDate.parse(text, formatter).atStartOfDay();
      boolean tooEarly =
          hasTwoDigitYear() && moment.toLocalDate().isBefore(DateReader.earliestOfTwoDigits());
      return tooEarly ? moment.plusYears(100) : moment;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private boolean hasTwoDigitYear() {
    return letters.replace('u', 'y').chars().filter(c -> c == 'y').count() == 2;
  }

  /** Years are put in here, since a strict "yyyy" wants an era and "yy" always means 20yy. */
  private DateTimeFormatter formatter(Locale locale) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    ChronoField year = hasAny("G") ? ChronoField.YEAR_OF_ERA : ChronoField.YEAR;
    boolean quoted = false;
    int copied = 0;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      quoted ^= c == '\'';
      if (!quoted && at >= copied && (c == 'y' || c == 'u')) {
        builder.appendPattern(pattern.substring(copied, at));
        copied = at;
        while (copied < pattern.length() && pattern.charAt(copied) == c) {
          copied++;
        }
        if (copied - at == 2) {
          builder.appendValueReduced(year, 2, 2, DateReader.earliestOfTwoDigits().getYear());
        } else {
          builder.appendValue(year, 4);
        }
      }
    }
    builder.appendPattern(pattern.substring(copied));
    startOmittedParts(builder);
    return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** A pattern that stops early, such as "MM/yyyy", stands for the start of what it names. */
  private void startOmittedParts(DateTimeFormatterBuilder builder) {
    if (kind.hasDate() && !hasAny("dDwWFEecg")) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
      if (!hasAny("MLQq")) {
        builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
      }
    }
    if (kind == DateKind.DATE_TIME && !hasAny("HhKkaBmsSAnN")) {
      builder.parseDefaulting(ChronoField.HOUR_OF_DAY, 0);
    }
    if (kind.hasTime() && !hasAny("msSAnN")) {
      builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
    }
  }

  private boolean hasAny(String fields) {
    return fields.chars().anyMatch(c -> letters.indexOf(c) >= 0);
  }

  @Override
  boolean uses(char c, Locale locale) {
    return Iso.uses(c, kind)
        || used.computeIfAbsent(locale, this::everythingWritten).indexOf(c) >= 0;
  }

  /** These samples meet every month, weekday and hour, and so every word of the pattern. */
  private String everythingWritten(Locale locale) {
    DateTimeFormatter formatter = formatter(locale);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 48; i++) {
      LocalDateTime sample = LocalDateTime.of(2025, 1, 1, i / 2, i % 2 * 30).plusDays(8L * i);
      all.append(print(sample, formatter));
    }
    return Folding.forWords(all.toString());
  }
}
