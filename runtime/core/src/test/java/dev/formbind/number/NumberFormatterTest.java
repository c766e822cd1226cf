package dev.formbind.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatterTest {
  private static final NumberFormatter US = NumberFormatter.of(Locale.US);
  private static final NumberFormatter GERMAN = NumberFormatter.of(Locale.GERMANY);

  @Test
  @Tag("slow")
  void writesWithTheJdksSymbolsInEveryLocale() {
    List<Locale> locales = new ArrayList<>(List.of(Locale.getAvailableLocales()));
    locales.add(Locale.forLanguageTag("en-US-u-nu-arab"));
    for (Locale locale : locales) {
      NumberFormatter ours = NumberFormatter.of(locale);
      DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
      assertThat(ours.decimalSeparator()).isEqualTo(symbols.getDecimalSeparator());
      assertThat(ours.groupSeparator()).isEqualTo(symbols.getGroupingSeparator());
      NumberFormat jdk = NumberFormat.getNumberInstance(locale);
      jdk.setGroupingUsed(false);
      for (double value : new double[] {1_234_567_890, -1234.5}) {
        assertThat(ours.format(value)).as("%s", locale).isEqualTo(jdk.format(value));
      }
    }
  }

  @Test
  void writesEveryClassOfNumberToThePrecision() {
    NumberFormatter money = GERMAN.withPrecision(2).withGrouping(true);
    assertThat(money.format(1234.5)).isEqualTo("1.234,50");
    assertThat(money.format(1.005f)).isEqualTo("1,01");
    assertThat(money.format(Long.MAX_VALUE)).isEqualTo("9.223.372.036.854.775.807,00");
    assertThat(money.format(new AtomicLong(7))).isEqualTo("7,00");
    assertThat(money.format(BigInteger.TEN)).isEqualTo("10,00");
    assertThat(money.format(new BigDecimal("-0.004"))).isEqualTo("0,00");
    assertThat(money.format(Double.NEGATIVE_INFINITY)).isEqualTo("-∞");
    assertThat(money.withTrailingZeros(false).format(1200.0)).isEqualTo("1.200");
    assertThat(US.format(100.0)).isEqualTo("100");
    assertThat(US.withExponent(true).format(1.5e-9)).isEqualTo("1.5e-9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de-DE | %.2f kg     | 1234.5   | 1234,50 kg
          de-DE | [%,10.1f]   | 1234.56  | [   1.234,6]
          de-DE | [%-6d]      | 42       | [42    ]
          de-DE | %+.1f%%     | 5.85     | +5,9%
          de-DE | %%d [% d]   | 2.5      | %d [ 3]
          de-DE | %08.2f      | -3.14159 | -0003,14
          de-DE | %.2e        | 9999     | 1,00e+04
          de-DE | %e          | 0        | 0,000000e+00
          de-DE | %.3g        | 12.345   | 12,3
          de-DE | %.3g        | 0.00001  | 1,00e-05
          en-US | %.2f        | -0.001   | 0.00
          en-US | [%5f]       | NaN      | [  NaN]
          en-IN | %,d         | 250000   | 2,50,000
          """)
  void fillsPrintfPatterns(String tag, String pattern, double value, String expected) {
    assertThat(NumberFormatter.of(Locale.forLanguageTag(tag)).format(pattern, value))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "%s", "%d %d", "%d%", "%99999d"})
  void refusesOtherPatterns(String pattern) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> US.format(pattern, 1))
        .withMessageContaining(pattern);
  }

  @Test
  void readsExactly() {
    assertThat(GERMAN.parse("1 234,50")).isEqualTo("1234.50");
    assertThat(US.withPrecision(1).parseDouble("1,234.56")).isEqualTo(1234.56);
    assertThat(US.withExponent(true).parseDouble("2e23")).isEqualTo(Double.parseDouble("2e23"));
    assertThat(US.parseLong("-9,223,372,036,854,775,808")).isEqualTo(Long.MIN_VALUE);
  }

  @Test
  void saysWhyATextIsNoNumberInTheLocalesLanguage() {
    assertThatThrownBy(() -> GERMAN.parse(" "))
        .isInstanceOf(NumberFormatException.class)
        .hasMessage("Der Wert muss eine Zahl sein.");
    assertThatThrownBy(() -> US.parseLong("1.5")).hasMessage("The value must be a whole number.");
    assertThatThrownBy(() -> US.parseLong("9223372036854775808"))
        .hasMessage("The value is too large to be stored.");
    assertThatThrownBy(() -> US.parseDouble("9007199254740993"))
        .hasMessage("The value cannot be stored exactly as written.");
  }
}
