package dev.formbind.number;

import dev.formbind.numeral.NumberStyle;
import dev.formbind.numeral.NumberSyntax;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A printf-style pattern for one number. {@code String.format} would write -0.00, miss India's
 * groups, and refuse {@code %f} for an int.
 */
final class NumberPattern {
  private static final Pattern DIRECTIVE =
      Pattern.compile("%%|%([-+ 0,]*+)(\\d{0,3})(?:\\.(\\d{1,3}))?([dfeg])|%");
  private static final int DEFAULT_PRECISION = 6;

  private final String before;
  private final String after;
  private final String flags;
  private final int width;
  private final int precision;
  private final char conversion;

  NumberPattern(String pattern) {
    var found = DIRECTIVE.matcher(pattern).results().filter(m -> !m.group().equals("%%")).toList();
    if (found.size() != 1 || found.get(0).group(4) == null) {
      throw new IllegalArgumentException(
          "The pattern \""
              + pattern
              + "\" must hold one conversion such as %d, %.2f, %e or %g. Write %% for a percent"
              + " sign.");
    }
    var match = found.get(0);
    before = pattern.substring(0, match.start()).replace("%%", "%");
    after = pattern.substring(match.end()).replace("%%", "%");
    flags = match.group(1);
    width = match.group(2).isEmpty() ? 0 : Integer.parseInt(match.group(2));
    precision = match.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(match.group(3));
    conversion = match.group(4).charAt(0);
  }

  String format(BigDecimal value, Locale locale) {
    String number =
        switch (conversion) {
          case 'd' -> fixed(value, 0, locale);
          case 'f' -> fixed(value, precision, locale);
          case 'e' -> scientific(value, precision + 1, locale);
          default -> general(value, Math.max(1, precision), locale);
        };
    int digits = 0;
    while (!Character.isDigit(number.charAt(digits))) {
      digits++;
    }
    String sign = digits > 0 ? number.substring(0, digits) : has('+') ? "+" : has(' ') ? " " : "";
    String body = number.substring(digits);
    if (has('0') && !has('-')) {
      String zero = NumberStyle.PLAIN.write(0, 10, locale);
      body = zero.repeat(Math.max(0, width - sign.length() - body.length())) + body;
    }
    return padded(sign + body);
  }

  String formatNonFinite(double value) {
    return padded(NumberStyle.writeNonFinite(value));
  }

  private String fixed(BigDecimal value, int decimals, Locale locale) {
    return NumberStyle.PLAIN.withPrecision(decimals).withGrouping(has(',')).write(value, locale);
  }

  private String scientific(BigDecimal value, int digits, Locale locale) {
    BigDecimal rounded = value.round(new MathContext(digits));
    long power = power(rounded);
    BigDecimal mantissa = new BigDecimal(rounded.unscaledValue(), rounded.precision() - 1);
    return fixed(mantissa, digits - 1, locale)
        + (power < 0 ? "e-" : "e+")
        + (Math.abs(power) < 10 ? NumberStyle.PLAIN.write(0, 10, locale) : "")
        + NumberStyle.PLAIN.write(Math.abs(power), 10, locale);
  }

  /** As Java's %g: so many significant digits, with an exponent only where they need one. */
  private String general(BigDecimal value, int digits, Locale locale) {
    long power = power(value.round(new MathContext(digits)));
    return power < -4 || power >= digits
        ? scientific(value, digits, locale)
        : fixed(value, (int) Math.min(digits - 1 - power, NumberSyntax.LENGTH_LIMIT), locale);
  }

  private static long power(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - 1L - value.scale();
  }

  private String padded(String number) {
    String padding = " ".repeat(Math.max(0, width - number.length()));
    return before + (has('-') ? number + padding : padding + number) + after;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
