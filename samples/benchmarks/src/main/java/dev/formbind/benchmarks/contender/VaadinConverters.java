package dev.formbind.benchmarks.contender;

import com.vaadin.flow.data.converter.StringToBigDecimalConverter;
import com.vaadin.flow.data.converter.StringToIntegerConverter;
import java.text.NumberFormat;
import java.util.Locale;

/** Vaadin's converters, spared the cost of making a format for each value. */
@SuppressWarnings("serial") // Never serialized.
final class VaadinConverters {
  final StringToIntegerConverter whole;
  final StringToBigDecimalConverter money;

  VaadinConverters(Locale locale) {
    Numbers numbers = new Numbers(locale);
    whole =
        new StringToIntegerConverter("Enter a whole number.") {
          @Override
          protected NumberFormat getFormat(Locale ignored) {
            return numbers.whole;
          }
        };
    money =
        new StringToBigDecimalConverter("Enter an amount.") {
          @Override
          protected NumberFormat getFormat(Locale ignored) {
            return numbers.money;
          }
        };
  }
}
