package dev.formbind.type;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.annotation.Filter;
import dev.formbind.number.NumberFormatter;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A type can be asked for its settings, and a change to one leaves the others and the original. */
class SettingsTest {
  @Test
  void ofText() {
    TextType<String> plain = TextType.string();
    TextType<String> set =
        plain
            .withIncludes("ab")
            .withExcludes("ba")
            .withIncludeChars("ab")
            .withExcludeChars("c")
            .withMaxLength(7)
            .withFilter(Filter.ALPHA)
            .withTrim(true)
            .withEmptyAsNull(true);
    Function<TextType<String>, List<Object>> settings =
        type ->
            List.of(
                type.includes(),
                type.excludes(),
                type.includeChars(),
                type.excludeChars(),
                type.maxLength(),
                type.filters(),
                type.isTrim(),
                type.isEmptyAsNull());
    assertThat(settings.apply(TextType.from(set)))
        .hasToString("[[ab], [ba], ab, c, 7, [ALPHA], true, true]");
    assertThat(settings.apply(plain)).hasToString("[[], [], , , 1000000, [], false, false]");
    assertThat(plain.withMask("##-##").mask()).isEqualTo("##-##");
  }

  @Test
  void ofDecimals() {
    DecimalType<Double> plain = DecimalType.of(double.class);
    DecimalType<Double> set =
        plain
            .withFactor("100")
            .withPrecision(1)
            .withGrouping(true)
            .withExponent(true)
            .withZeroAsBlank(true)
            .withTrailingZeros(false)
            .withUnit("%");
    Function<DecimalType<Double>, List<Object>> settings =
        type ->
            List.of(
                type.factor(),
                type.precision(),
                type.isGrouping(),
                type.isExponent(),
                type.isZeroAsBlank(),
                type.isTrailingZeros(),
                type.unit());
    assertThat(settings.apply(DecimalType.from(set)))
        .hasToString("[100, 1, true, true, true, false, %]");
    assertThat(settings.apply(plain)).hasToString("[1, -1, false, false, false, true, ]");
  }

  @Test
  void ofWholeNumbers() {
    IntType<Long> plain = IntType.of(long.class);
    IntType<Long> set =
        plain.withUnsigned(true).withMin(BigInteger.TWO).withMax(BigInteger.TEN).withRadix(8);
    assertThat(List.<Object>of(set.isUnsigned(), set.min(), set.max(), set.radix()))
        .hasToString("[true, 2, 10, 8]");
    assertThat(plain.isUnsigned()).isFalse();
  }

  @Test
  void ofAFormatter() {
    NumberFormatter plain = NumberFormatter.of(Locale.GERMANY);
    Function<NumberFormatter, List<Object>> settings =
        each ->
            List.of(each.precision(), each.isGrouping(), each.isExponent(), each.isTrailingZeros());
    assertThat(
            settings.apply(
                plain
                    .withPrecision(2)
                    .withGrouping(true)
                    .withExponent(true)
                    .withTrailingZeros(false)))
        .containsExactly(2, true, true, false);
    assertThat(settings.apply(plain)).containsExactly(-1, false, false, true);
    assertThat(List.of(plain.decimalSeparator(), plain.groupSeparator())).containsExactly(',', '.');
  }

  @Test
  void ofDates() {
    LocalDate day = LocalDate.of(2020, 2, 29);
    DateType<LocalDate> set =
        DateType.from(DateType.of(LocalDate.class).withMin(day).withPattern("dd.MM.yyyy"))
            .withMax(day.plusDays(1));
    assertThat(List.<Object>of(set.min(), set.max(), set.pattern()))
        .hasToString("[2020-02-29, 2020-03-01, dd.MM.yyyy]");
  }
}
