package dev.formbind.date;

import dev.formbind.date.Token.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits folded text into numbers and meaningful words. */
final class Tokenizer {
  private static final int MOST_DIGITS = 9;

  /** More than any date and time has. */
  private static final int MOST_TOKENS = 10;

  private final String text;
  private final DateKind kind;
  private final Locale locale;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private char separator;
  private boolean apart;
  private boolean worded;

  private Tokenizer(String text, DateKind kind, Locale locale) {
    this.text = text;
    this.kind = kind;
    this.locale = locale;
  }

  /** Null if the text has an unknown word or symbol, or a separator out of place. */
  static @Nullable List<Token> split(String folded, DateKind kind, Locale locale) {
    Tokenizer tokenizer = new Tokenizer(folded, kind, locale);
    while (tokenizer.at < folded.length()) {
      if (!tokenizer.advance() || tokenizer.tokens.size() > MOST_TOKENS) {
        return null;
      }
    }
    return tokenizer.separator == 0 || tokenizer.separator == '.' ? tokenizer.tokens : null;
  }

  static boolean isSeparator(char c, DateKind kind) {
    return c == '.'
        || c == ','
        || (c == ':' ? kind.hasTime() : kind.hasDate() && (c == '/' || c == '-'));
  }

  private boolean advance() {
    char c = text.charAt(at);
    if (Folding.isDigit(c)) {
      return number();
    }
    if (c == ' ' || c == '(' || c == ')') {
      at++;
      apart = true;
      return true;
    }
    if (!isSeparator(c, kind)) {
      return word();
    }
    // A full stop may end an abbreviation or an ordinal before the real separator: "4. 3. 2021.,".
    boolean inPlace =
        (!tokens.isEmpty() || worded)
            && (separator == 0 || (separator == '.' && (c == ',' || (worded && c != '.'))));
    at++;
    separator = c;
    return inPlace;
  }

  private boolean number() {
    int start = at;
    while (isDigitAt(at)) {
      at++;
    }
    if (at - start > MOST_DIGITS) {
      return false;
    }
    add(Role.NUMBER, Integer.parseInt(text, start, at, 10), at - start);
    return true;
  }

  private boolean word() {
    Vocabulary.Word word = plainWord();
    if (word == null) {
      word = Vocabulary.of(locale).find(text, at, kind);
    }
    if (word == null || word.role() == Role.AMBIGUOUS) {
      return false;
    }
    at = word.end();
    int last = tokens.size() - 1;
    if (word.role().isUnit()) {
      if (last >= 0 && tokens.get(last).role() == Role.NUMBER && !worded) {
        tokens.set(last, tokens.get(last).as(word.role()));
      }
    } else if (word.role() != Role.FILLER) {
      add(word.role(), word.value(), 0);
    }
    separator = 0;
    apart = true;
    worded = true;
    return true;
  }

  /** The T of ISO, whatever else T means here, and the commonest words without a vocabulary. */
  private Vocabulary.@Nullable Word plainWord() {
    if (kind == DateKind.DATE_TIME
        && text.charAt(at) == 't'
        && isDigitAt(at - 1)
        && isDigitAt(at + 1)) {
      return new Vocabulary.Word(Role.FILLER, 0, at + 1);
    }
    boolean found =
        at + 2 == text.length()
            && (text.endsWith("am") || text.endsWith("pm"))
            && locale.getLanguage().equals("en");
    return found
        ? new Vocabulary.Word(Role.HALF_OF_DAY, text.charAt(at) == 'p' ? 1 : 0, text.length())
        : null;
  }

  private boolean isDigitAt(int index) {
    return index >= 0 && index < text.length() && Folding.isDigit(text.charAt(index));
  }

  private void add(Role role, int value, int digits) {
    tokens.add(new Token(role, value, digits, separator, apart, worded));
    separator = 0;
    apart = false;
    worded = false;
  }
}
