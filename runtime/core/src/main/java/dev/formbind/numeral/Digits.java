package dev.formbind.numeral;

import java.util.Locale;

/** Puts a number written in ASCII into a locale's digits and separators. */
final class Digits {
  /** What the limit leaves for a number after the longest minus sign, marks included. */
  static final int ROOM = NumberSyntax.LENGTH_LIMIT - 3;

  private Digits() {}

  /** Localizes a text such as "-1234.5" or "1.5e-9". Other radixes than ten stay ASCII. */
  static String localize(String ascii, int radix, boolean grouping, Locale locale) {
    int first = ascii.charAt(0) == '-' ? 1 : 0;
    int point = first;
    while (point < ascii.length() && Character.digit(ascii.charAt(point), radix) >= 0) {
      point++;
    }
    int size = groupSize(radix);
    // Groups never take a text past the length that can be read back.
    boolean grouped = grouping && point - first > size && ascii.length() + point / 2 <= ROOM;
    if (radix != 10) {
      String upper = ascii.toUpperCase(Locale.ROOT);
      return grouped ? spaced(upper, first, size) : upper;
    }
    if (first == 0 && point == ascii.length() && !grouped && Symbols.zero(locale) == '0') {
      return ascii;
    }
    Symbols symbols = Symbols.of(locale);
    StringBuilder out = new StringBuilder(ascii.length() + 8);
    // Nor do the marks around a minus sign, or the zero before a fraction.
    boolean cramped = ascii.length() > ROOM;
    if (first == 1) {
      out.append(cramped ? "-" : symbols.minus);
    }
    for (int at = cramped && ascii.startsWith("0.", first) ? point : first;
        at < ascii.length();
        at++) {
      if (grouped && at > first && startsGroup(point - at, symbols.indian)) {
        out.append(symbols.group);
      }
      char c = ascii.charAt(at);
      boolean digit = c >= '0' && c <= '9';
      out.append(digit ? (char) (symbols.zero + c - '0') : c == '.' ? symbols.decimal : c);
    }
    return out.toString();
  }

  /** Bits and hexadecimal digits go in fours, so that groups fall on byte boundaries. */
  static int groupSize(int radix) {
    return radix == 2 || radix == 16 ? 4 : 3;
  }

  private static boolean startsGroup(int digitsLeft, boolean indian) {
    return digitsLeft >= 3 && (digitsLeft - 3) % (indian ? 2 : 3) == 0;
  }

  private static String spaced(String digits, int first, int size) {
    StringBuilder out = new StringBuilder(digits);
    for (int at = digits.length() - size; at > first; at -= size) {
      out.insert(at, ' ');
    }
    return out.toString();
  }
}
