package dev.formbind.numeral;

import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The full rules for reading a number: signs, units, exponents and the roles of separators. */
final class NumberReader {
  private final NumberSyntax syntax;
  private final Locale locale;

  NumberReader(NumberSyntax syntax, Locale locale) {
    this.syntax = syntax;
    this.locale = locale;
  }

  Numeral read(String text) {
    if (text.length() > NumberSyntax.LENGTH_LIMIT) {
      return Numeral.failed(Lengths.tooLong(NumberSyntax.LENGTH_LIMIT));
    }
    String plain = Glyphs.fold(text);
    if (plain.isEmpty()) {
      return Numeral.EMPTY;
    }
    // The bare reading comes first, or hexadecimal 1B would be one of the unit B.
    Numeral bare = signed(plain);
    String unitless = bare.error() == null ? null : withoutUnit(plain);
    return unitless == null ? bare : signed(unitless);
  }

  /** The text less its unit, as in "5 kg", "$-5" or "-$5"; null if it has none. */
  private @Nullable String withoutUnit(String text) {
    String unit = Glyphs.fold(syntax.unit());
    if (unit.isEmpty()) {
      return null;
    }
    if (text.endsWith(unit)) {
      return text.substring(0, text.length() - unit.length()).strip();
    }
    int sign = signLength(text);
    return text.startsWith(unit, sign)
        ? text.substring(0, sign) + text.substring(sign + unit.length()).strip()
        : null;
  }

  private Numeral signed(String text) {
    int mark = syntax.exponent() ? Math.max(text.indexOf('e'), text.indexOf('E')) : -1;
    String mantissa = text.substring(signLength(text), mark < 0 ? text.length() : mark);
    Numeral magnitude = unsigned(mantissa);
    if (magnitude.error() != null) {
      return magnitude;
    }
    BigDecimal number = magnitude.asDecimal();
    number = text.startsWith("-") ? number.negate() : number;
    return mark < 0 ? Numeral.of(number) : raised(number, text.substring(mark + 1));
  }

  private Numeral raised(BigDecimal number, String exponent) {
    String digits = exponent.substring(signLength(exponent));
    if (digits.isEmpty() || countDigits(digits) < digits.length()) {
      return notANumber();
    }
    if (digits.length() > NumberSyntax.EXPONENT_DIGITS) {
      return Numeral.failed(NumberSyntax.exponentTooLong());
    }
    if (number.signum() == 0) {
      return Numeral.of(0, 0);
    }
    BigDecimal raised = number.scaleByPowerOfTen(Integer.parseInt(exponent));
    // 10e9999 is shown as 1e10000, which could not be read back.
    return Math.abs(raised.precision() - raised.scale() - 1) > NumberSyntax.EXPONENT_LIMIT
        ? Numeral.failed(NumberSyntax.exponentTooLong())
        : Numeral.of(raised);
  }

  private Numeral unsigned(String text) {
    int digits = countDigits(text);
    if (digits == 0) {
      return notANumber();
    }
    if (digits == text.length()) {
      return Numeral.of(valueOf(text, -1));
    }
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!Glyphs.isDigit(c, syntax.radix()) && !Glyphs.isSeparator(c, locale)) {
        return notANumber();
      }
    }
    return separated(text);
  }

  /** Tries each separator that could be the decimal one; exactly one reading must hold. */
  private Numeral separated(String text) {
    Separators separators = new Separators(Symbols.of(locale), syntax.radix());
    int own = separators.ownPoint(text);
    int foreign = separators.foreignPoint(text);
    boolean readsOwn = separators.fit(text, own);
    boolean readsForeign = foreign >= 0 && separators.fit(text, foreign);
    if (!readsOwn && !readsForeign) {
      return misplaced();
    }
    if (readsOwn && readsForeign) {
      return syntax.fraction()
          ? ambiguous(valueOf(text, own), valueOf(text, foreign))
          : misplaced();
    }
    int point = readsOwn ? own : foreign;
    // Even 1.000 is refused as a whole number: whoever typed it probably meant a thousand.
    return point >= 0 && !syntax.fraction() ? notANumber() : Numeral.of(valueOf(text, point));
  }

  private BigDecimal valueOf(String text, int point) {
    StringBuilder digits = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (Glyphs.isDigit(text.charAt(at), syntax.radix())) {
        digits.append(text.charAt(at));
      }
    }
    int scale = point < 0 ? 0 : text.length() - point - 1;
    return new BigDecimal(new BigInteger(digits.toString(), syntax.radix()), scale);
  }

  private int countDigits(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      count += Glyphs.isDigit(text.charAt(at), syntax.radix()) ? 1 : 0;
    }
    return count;
  }

  private static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  private Numeral notANumber() {
    return Numeral.failed(
        syntax.radix() != 10
            ? Message.of("number.radix", syntax.radix())
            : Message.of(syntax.fraction() ? "number.invalid" : "number.whole"));
  }

  private Numeral misplaced() {
    NumberSyntax rules = syntax;
    Phrase example =
        in ->
            rules.fraction()
                ? NumberStyle.GROUPED.write(BigDecimal.valueOf(123_456, 2), in)
                : NumberStyle.GROUPED.write(rules.radix() == 2 ? 0xA5 : 123_456, rules.radix(), in);
    return Numeral.failed(Message.of("number.separator", example));
  }

  private static Numeral ambiguous(BigDecimal grouped, BigDecimal fractional) {
    Phrase first = in -> NumberStyle.PLAIN.write(grouped, in);
    Phrase second = in -> NumberStyle.PLAIN.write(fractional.stripTrailingZeros(), in);
    return Numeral.failed(Message.of("number.ambiguous", first, second));
  }
}
