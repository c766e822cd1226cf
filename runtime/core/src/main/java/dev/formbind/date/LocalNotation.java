package dev.formbind.date;

import dev.formbind.text.Characters;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the locale's short form, and reads whatever people there would write. */
final class LocalNotation extends Notation {
  LocalNotation(DateKind kind) {
    super(kind);
  }

  @Override
  public String write(LocalDateTime moment, boolean exact, Locale locale) {
    LocalDateTime shown = exact ? moment : moment.withNano(0);
    if (shown.getYear() < 0 || shown.getYear() > 9999) {
      return Iso.write(shown, kind);
    }
    Conventions conventions = Conventions.of(locale);
    StringBuilder out = new StringBuilder();
    if (kind.hasDate()) {
      conventions.write(shown.toLocalDate(), out);
    }
    if (kind.hasTime()) {
      conventions.write(shown.toLocalTime(), kind.hasDate() ? out.append(' ') : out);
    }
    return out.toString();
  }

  @Override
  @Nullable LocalDateTime read(String text, Locale locale) {
    String folded = Characters.strip(Folding.forWords(text));
    if (folded.startsWith("+") || folded.startsWith("-")) {
      return Iso.read(text, kind);
    }
    List<Token> tokens = Tokenizer.split(folded, kind, locale);
    if (tokens == null) {
      return null;
    }
    if (kind == DateKind.DATE_TIME) {
      return readBoth(tokens, Conventions.of(locale));
    }
    Object value =
        kind.hasDate() ? DateReader.read(tokens, Conventions.of(locale)) : TimeReader.read(tokens);
    return value == null ? null : DateKind.widen(value);
  }

  private static @Nullable LocalDateTime readBoth(List<Token> tokens, Conventions conventions) {
    // Where a colon stands this early, the time comes first.
    boolean timeFirst =
        tokens.size() > 2
            && (tokens.get(1).separator() == ':'
                || (tokens.get(2).separator() == ':' && !tokens.get(0).isNumber()));
    for (int split = 1; split < tokens.size(); split++) {
      Token next = tokens.get(split);
      if (next.apart() || !next.isNumber() || next.separator() == ',') {
        List<Token> head = tokens.subList(0, split);
        List<Token> tail = tokens.subList(split, tokens.size());
        LocalDate date = DateReader.read(timeFirst ? tail : head, conventions);
        LocalTime time = date == null ? null : TimeReader.read(timeFirst ? head : tail);
        if (date != null && time != null && next.separator() != ':') {
          return date.atTime(time);
        }
      }
    }
    return null;
  }

  @Override
  boolean uses(char c, Locale locale) {
    return c == '('
        || c == ')'
        || Tokenizer.isSeparator(c, kind)
        || Iso.uses(c, kind)
        || Vocabulary.of(locale).uses(c, kind);
  }
}
