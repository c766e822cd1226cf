package dev.formbind.benchmarks.contender;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The locale's formats, made once and reused by every form of a contender. */
final class Numbers {
  final NumberFormat whole;
  final DecimalFormat money;

  Numbers(Locale locale) {
    whole = NumberFormat.getIntegerInstance(locale);
    money = (DecimalFormat) NumberFormat.getNumberInstance(locale);
    money.setMinimumFractionDigits(2);
    money.setMaximumFractionDigits(2);
    money.setParseBigDecimal(true);
  }

  /** Null unless the whole text is an int. */
  @Nullable Integer readWhole(String text) {
    return read(whole, text) instanceof Long number && number == number.intValue()
        ? number.intValue()
        : null;
  }

  /** Null unless the whole text is a number. */
  @Nullable BigDecimal readMoney(String text) {
    return read(money, text) instanceof BigDecimal number ? number : null;
  }

  private static @Nullable Number read(NumberFormat format, String text) {
    ParsePosition position = new ParsePosition(0);
    Number number = format.parse(text, position);
    return position.getIndex() == text.length() ? number : null;
  }
}
