package dev.formbind.generated.constraint;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads text such as {@code -12.50} as {@link BigDecimal} would, but in place and in linear time:
 * making a BigDecimal of a million digits would hold up the UI for seconds.
 */
final class PlainNumbers {
  private PlainNumbers() {}

  /** Whether the text is an optional sign and ASCII digits with at most one point among them. */
  static boolean matches(CharSequence text) {
    int digits = 0;
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == '.') {
        points++;
      } else if (i > 0 || (c != '+' && c != '-')) {
        return false;
      }
    }
    return digits > 0 && points <= 1;
  }

  /** Any text that BigDecimal reads, or else null. */
  static @Nullable BigDecimal parse(CharSequence text) {
    try {
      return new BigDecimal(text.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** The number of digits after the point. */
  static int scale(CharSequence number) {
    return Math.max(0, number.length() - point(number) - 1);
  }

  /** BigDecimal's precision less its scale: 2 for 12.5, and -1 for 0.05. */
  static int magnitude(CharSequence number) {
    int first = firstSignificant(number);
    if (first == number.length()) {
      return 1 - scale(number);
    }
    int point = point(number);
    return first < point ? point - first : point - first + 1;
  }

  static int compare(CharSequence a, CharSequence b) {
    int sign = signum(a);
    int order = Integer.compare(sign, signum(b));
    if (order != 0 || sign == 0) {
      return order;
    }
    order = Integer.compare(magnitude(a), magnitude(b));
    int i = firstSignificant(a);
    int j = firstSignificant(b);
    for (; order == 0 && (i < a.length() || j < b.length()); i++, j++) {
      i += digit(a, i) == '.' ? 1 : 0;
      j += digit(b, j) == '.' ? 1 : 0;
      order = digit(a, i) - digit(b, j);
    }
    return order * sign;
  }

  private static char digit(CharSequence number, int index) {
    return index < number.length() ? number.charAt(index) : '0';
  }

  private static int signum(CharSequence number) {
    return firstSignificant(number) == number.length() ? 0 : number.charAt(0) == '-' ? -1 : 1;
  }

  private static int firstSignificant(CharSequence number) {
    int at = 0;
    while (at < number.length() && number.charAt(at) < '1') {
      at++; // Both signs and the point come before the digits in ASCII.
    }
    return at;
  }

  private static int point(CharSequence number) {
    int at = 0;
    while (at < number.length() && number.charAt(at) != '.') {
      at++;
    }
    return at;
  }
}
