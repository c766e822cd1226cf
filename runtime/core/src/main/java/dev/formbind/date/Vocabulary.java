package dev.formbind.date;

import dev.formbind.date.Token.Role;
import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoEra;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The words that may stand in a locale's dates and times: its own, then English. Built when the
 * first letter is met. Immutable.
 */
final class Vocabulary {
  private static final Map<Locale, Vocabulary> KNOWN = new ConcurrentHashMap<>();
  private static final int SHORTEST_ABBREVIATION = 3;
  private static final int LONGEST_WORD = 48;

  /** What a word means; {@code end} is where it ends in the text in which it was found. */
  record Word(Role role, int value, int end) {}

  private final Map<String, Word> words = new HashMap<>();
  private final Set<Character> dateLetters = new HashSet<>();
  private final Set<Character> timeLetters = new HashSet<>();

  /** Earlier entries win. */
  private Vocabulary(Locale locale) {
    addAll("年 년", Role.YEAR);
    addAll("月 월", Role.MONTH);
    addAll("日 号 號 일", Role.DAY);
    addAll("時 时 点 點 시", Role.HOUR);
    addAll("分 분", Role.MINUTE);
    addAll("秒 초", Role.SECOND);
    addHalves(locale);
    addMonths(locale, false);
    addAll("h uhr", Role.HOUR);
    addAll("st nd rd th er º", Role.DAY);
    addFillers(locale);
    addWeekdays(locale);
    addMonths(locale, true);
    addMonths(Locale.ENGLISH, false);
    addMonths(Locale.ENGLISH, true);
    addHalves(Locale.US);
    add("a", Role.HALF_OF_DAY, 0);
    add("p", Role.HALF_OF_DAY, 1);
    addWeekdays(Locale.ENGLISH);
    add(IsoEra.CE.getDisplayName(TextStyle.SHORT, locale), Role.FILLER, 0);
    // Recent JDKs no longer list the words that join a date to a time.
    addAll("of at um om alle", Role.FILLER);
  }

  static Vocabulary of(Locale locale) {
    Vocabulary vocabulary = KNOWN.get(locale);
    if (vocabulary == null) {
      vocabulary = new Vocabulary(locale);
      KNOWN.put(locale, vocabulary);
    }
    return vocabulary;
  }

  /** Whether a folded char occurs in any word that a value of this kind can hold. */
  boolean uses(char c, DateKind kind) {
    return (kind.hasDate() && dateLetters.contains(c))
        || (kind.hasTime() && timeLetters.contains(c));
  }

  /** The longest word that starts at an index of folded text, or null. */
  @Nullable Word find(String text, int start, DateKind kind) {
    StringBuilder key = new StringBuilder();
    Word found = null;
    for (int at = start; at < Math.min(text.length(), start + LONGEST_WORD); at++) {
      if (counts(text.charAt(at))) {
        if (!uses(text.charAt(at), kind)) {
          break;
        }
        Word word = words.get(key.append(text.charAt(at)).toString());
        if (word != null && !runsOn(text, at + 1)) {
          found = new Word(word.role(), word.value(), at + 1);
        }
      }
    }
    return found;
  }

  /** "p. m." is "pm". */
  private static boolean counts(char c) {
    return c != '.' && c != ' ';
  }

  /** Whether an index is inside a number, or inside a word of a script that spaces its words. */
  private static boolean runsOn(String text, int at) {
    if (at == text.length()) {
      return false;
    }
    char before = text.charAt(at - 1);
    char after = text.charAt(at);
    return (Folding.isDigit(before) && Folding.isDigit(after))
        || (isSpacedLetter(before) && isSpacedLetter(after));
  }

  private static boolean isSpacedLetter(char c) {
    return c < 0x530 && Character.isLetter(c);
  }

  private void addMonths(Locale locale, boolean abbreviations) {
    // The exact spellings of one tier are gathered first, since two months may share one.
    Map<String, Integer> months = new HashMap<>();
    for (Month month : Month.values()) {
      for (TextStyle style : TextStyle.values()) {
        if (style.asNormal() == TextStyle.NARROW) {
          continue;
        }
        String name = month.getDisplayName(style, locale);
        String key = key(name);
        if (key.isEmpty() || Folding.isDigit(key.charAt(0))) {
          addWordsOf(name, true);
          continue;
        }
        boolean shorten = abbreviations && key.chars().noneMatch(Folding::isDigit);
        int shortest = shorten ? Math.min(SHORTEST_ABBREVIATION, key.length()) : key.length();
        for (int length = shortest; length <= key.length(); length++) {
          months.merge(key.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    months.forEach((key, month) -> add(key, month == 0 ? Role.AMBIGUOUS : Role.MONTH_NAME, month));
  }

  private void addWeekdays(Locale locale) {
    Map<String, Integer> days = new HashMap<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
        days.merge(
            key(day.getDisplayName(style, locale)), day.getValue(), (a, b) -> a.equals(b) ? a : 0);
      }
    }
    days.forEach((key, day) -> add(key, day == 0 ? Role.FILLER : Role.WEEKDAY, day));
  }

  private void addHalves(Locale locale) {
    String[] halves = DateFormatSymbols.getInstance(locale).getAmPmStrings();
    add(halves[0], Role.HALF_OF_DAY, 0);
    add(halves[1], Role.HALF_OF_DAY, 1);
  }

  /** The fixed words of the locale's patterns, such as the "de" of "4 de marzo". */
  private void addFillers(Locale locale) {
    for (FormatStyle style : FormatStyle.values()) {
      addWordsOf(literals(Conventions.pattern(style, null, locale)), true);
      addWordsOf(literals(Conventions.pattern(null, style, locale)), false);
      for (String word : split(literals(Conventions.pattern(style, style, locale)))) {
        add(word, Role.FILLER, 0);
      }
    }
  }

  private static String literals(String pattern) {
    StringBuilder literals = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      quoted ^= c == '\'';
      literals.append(c == '\'' || (!quoted && Conventions.isField(c)) ? ' ' : c);
    }
    return literals.toString();
  }

  private static List<String> split(String text) {
    return List.of(Folding.forWords(text).split("[0-9 ./:,()\\[\\]-]+", -1));
  }

  private void addWordsOf(String text, boolean ofDate) {
    for (String word : split(text)) {
      add(word, Role.FILLER, 0);
      word.chars().forEach(c -> (ofDate ? dateLetters : timeLetters).add((char) c));
    }
  }

  private void addAll(String spellings, Role role) {
    for (String word : spellings.split(" ", -1)) {
      add(word, role, 0);
    }
  }

  private void add(String spelling, Role role, int value) {
    String key = key(spelling);
    if (!key.isEmpty() && words.putIfAbsent(key, new Word(role, value, 0)) == null) {
      boolean ofTime =
          role == Role.HALF_OF_DAY
              || role == Role.HOUR
              || role == Role.MINUTE
              || role == Role.SECOND;
      key.chars().forEach(c -> (ofTime ? timeLetters : dateLetters).add((char) c));
    }
  }

  private static String key(String spelling) {
    return Folding.forWords(spelling).replace(".", "").replace(" ", "");
  }
}
