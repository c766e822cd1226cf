package dev.formbind.date;

import dev.formbind.text.Characters;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** ISO 8601 text, with a space allowed for its T. */
final class Iso {
  private Iso() {}

  static String write(LocalDateTime moment, DateKind kind) {
    return kind.narrow(moment).toString();
  }

  static @Nullable LocalDateTime read(String text, DateKind kind) {
    String plain = Characters.strip(Folding.plain(text));
    try {
      if (kind == DateKind.DATE_TIME) {
        return LocalDateTime.parse(plain.replace(' ', 'T'));
      }
      return DateKind.widen(kind.hasDate() ? LocalDate.parse(plain) : LocalTime.parse(plain));
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Whether a folded char can occur in ISO text. */
  static boolean uses(char c, DateKind kind) {
    return (kind.hasDate() && (c == '-' || c == '+'))
        || (kind.hasTime() && (c == ':' || c == '.'))
        || (kind == DateKind.DATE_TIME && c == 't');
  }
}
