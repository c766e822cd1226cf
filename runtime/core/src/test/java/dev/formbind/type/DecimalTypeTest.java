package dev.formbind.type;

import static java.util.Locale.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTypeTest {
  private static final DecimalType<Float> FLOAT = DecimalType.of(float.class);
  private static final DecimalType<Double> DOUBLE = DecimalType.of(double.class);
  private static final DecimalType<Double> CENTS = DOUBLE.withPrecision(2);
  private static final DecimalType<BigDecimal> BIG = DecimalType.of(BigDecimal.class);
  private static final String LONGEST = "7".repeat(999) + "0";
  private static final String INEXACT = "Size cannot be stored exactly as written.";
  private static final String EXPONENT = "Size can have at most 4 digits in its exponent.";

  static List<Arguments> texts() {
    return List.of(
        arguments(DOUBLE, "", "Size is required."),
        arguments(BIG, "", null),
        arguments(FLOAT.withZeroAsBlank(true), "", 0f),
        arguments(DOUBLE, "-0.0", 0.0),
        arguments(DOUBLE, "0.30000000000000004", 0.1 + 0.2),
        arguments(DOUBLE, "0.1000000000000000055511", INEXACT),
        arguments(DOUBLE, "9007199254740993", INEXACT),
        arguments(DOUBLE, "200000000000000000000000", Double.parseDouble("2e23")),
        arguments(FLOAT, "16777216", 16_777_216f),
        arguments(FLOAT, "16777217", INEXACT),
        arguments(FLOAT, "1" + "0".repeat(39), "Size is too large to be stored."),
        arguments(FLOAT.withMax("9"), "1" + "0".repeat(39), "Size must be at most 9."),
        arguments(FLOAT.withRange("0.1", "0.1"), "0.1", 0.1f),
        arguments(FLOAT.withMin("0.100000000001"), "0.1", "Size must be at least 0.100000000001."),
        arguments(DOUBLE.withFactor("100"), "0.07", 0.0007),
        arguments(DOUBLE.withFactor("0.001"), "1.1", 1100.0),
        arguments(DOUBLE.withFactor("60"), "20", 1.0 / 3),
        arguments(
            CENTS.withRange("0.005", "1").withFactor("100").withUnit("%"),
            "101 %",
            "Size must be between 0.5 and 100%."),
        arguments(DOUBLE.withPrecision(0), "2.5", "Size must be a whole number."),
        arguments(DOUBLE.withPrecision(1), "2.55", "Size can have at most one decimal place."),
        arguments(CENTS.withExponent(true), "1.5e-3", "Size can have at most 2 decimal places."),
        arguments(BIG, "1.50", big("1.50")),
        arguments(BIG.withPrecision(2), "2.5000", big("2.50")),
        arguments(BIG.withFactor("100"), "5.8", big("0.058")),
        arguments(BIG.withFactor("0.01"), "5", big("500")),
        arguments(BIG.withFactor("2.54"), "5.08", big("2")),
        arguments(BIG.withFactor("3"), "1", INEXACT),
        arguments(BIG.withExponent(true), "1E+3", big("1000")),
        arguments(BIG.withExponent(true), "1e9999", big("1e9999")),
        arguments(BIG.withExponent(true), "10e9999", EXPONENT),
        arguments(BIG.withExponent(true), "1e999999999", EXPONENT),
        arguments(BIG.withExponent(true), "1e2e3", "Size must be a number."),
        arguments(BIG.withExponent(true), "1e-", "Size must be a number."));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void storesExactlyWhatWasWrittenOrNothing(DecimalType<?> type, String text, Object expected) {
    assertThat(new NumberEntry<>(type, US).holding(text).outcome()).isEqualTo(expected);
  }

  static List<Arguments> values() {
    return List.of(
        arguments(CENTS, 2.71828, "2.72", "2.71828"),
        arguments(CENTS, 1.005, "1.01", "1.005"),
        arguments(CENTS, -0.001, "0.00", "-0.001"),
        arguments(CENTS, -0.0, "0.00", "0.00"),
        arguments(CENTS.withGrouping(true), 999.995, "1,000.00", "999.995"),
        arguments(CENTS.withTrailingZeros(false), 2.499, "2.5", "2.499"),
        arguments(CENTS.withZeroAsBlank(true), -0.0, "", ""),
        arguments(CENTS.withUnit("kg"), 5.0, "5.00", "5.00"),
        arguments(DOUBLE, 100.0, "100", "100"),
        arguments(DOUBLE, Double.NaN, "NaN", "NaN"),
        arguments(DOUBLE.withFactor("100"), 0.058, "5.8", "5.8"),
        arguments(DOUBLE.withFactor("60"), 1.0 / 3, "20", "20"),
        arguments(DOUBLE.withExponent(true), 0.0015, "0.0015", "0.0015"),
        arguments(DOUBLE.withExponent(true), Double.parseDouble("2e23"), "2e23", "2e23"),
        arguments(DOUBLE.withExponent(true), Double.MIN_VALUE, "5e-324", "5e-324"),
        arguments(FLOAT, 0.1f, "0.1", "0.1"),
        arguments(BIG, big("1.50"), "1.50", "1.50"),
        arguments(BIG.withFactor("100"), big("0.058"), "5.8", "5.8"),
        arguments(BIG.withPrecision(2), big("1e999999999"), "1e999999999", "1e999999999"),
        arguments(BIG.withPrecision(2), big("1e-999999999"), "0.00", "1e-999999999"),
        arguments(BIG.withExponent(true), big(LONGEST), LONGEST, LONGEST),
        arguments(BIG, big("0e-999999999"), "0", "0"),
        arguments(BIG.withFactor("0.1"), big("1e-2147483647"), "1e-2147483648", "1e-2147483648"));
  }

  @ParameterizedTest
  @MethodSource("values")
  <V> void showsValuesRoundedOrExactly(DecimalType<V> type, V value, String shown, String exact) {
    assertThat(type.format(value, US)).isEqualTo(shown);
    assertThat(type.formatExactly(value, US)).isEqualTo(exact);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", ".", "-.", "7"})
  void aNumberAtTheLengthLimitIsShownWithinIt(String start) {
    DecimalType<BigDecimal> type = BIG.withGrouping(true).withPrecision(1000);
    Locale hebrew = Locale.forLanguageTag("he-IL");
    String text = start + "7".repeat(1000 - start.length());
    assertThat(type.format(big(text), hebrew)).isEqualTo(text);
    assertThat(type.parse(text, hebrew).value()).isEqualTo(text);
  }

  @Test
  void judgesAValueByRangeAndNotByPrecision() {
    assertThat(CENTS.check(2.71828, US)).isNull();
    assertThat(CENTS.withMax("2.71").check(2.711, US).code()).isEqualTo("number.max");
    assertThat(CENTS.check(Double.NaN, US).code()).isEqualTo("number.invalid");
    assertThat(FLOAT.check(Float.NEGATIVE_INFINITY, US).code()).isEqualTo("number.invalid");
    assertThat(BIG.withMin("0").check(big("-1e-999999999"), US).code()).isEqualTo("number.min");
  }

  @Test
  void comparesAsNumbers() {
    assertThat(BIG.same(big("1.0"), big("1.00"))).isTrue();
    assertThat(BIG.same(big("1.0"), big("1.01"))).isFalse();
    assertThat(DOUBLE.same(Double.NaN, Double.NaN)).isTrue();
    assertThat(DOUBLE.same(0.0, -0.0)).isTrue();
    assertThat(DOUBLE.same(0.0, Double.NaN)).isFalse();
  }

  static List<Arguments> steps() {
    return List.of(
        arguments(DOUBLE.withPrecision(1), 0.2, 1, 0.3),
        arguments(DOUBLE, 2.5, -3, -0.5),
        arguments(CENTS, 2.71828, 1, 2.73),
        arguments(CENTS.withFactor("100"), 0.058, 1, 0.0581),
        arguments(CENTS.withMin("0.501"), null, 1, 0.51),
        arguments(CENTS.withMax("0.509"), 7.0, 1, 0.5),
        arguments(CENTS.withRange("0.501", "0.509"), 0.505, 1, 0.505),
        arguments(CENTS, Double.NaN, 1, 0.0),
        arguments(FLOAT, Float.MAX_VALUE, 1, Float.MAX_VALUE),
        arguments(BIG.withPrecision(2), big("1.5"), 1, big("1.51")),
        arguments(BIG.withFactor("3"), big("1"), 1, big("2")),
        arguments(BIG, big("1e999999999"), 1, big("1e999999999")),
        arguments(BIG.withMax("5"), big("1e999999999"), 1, big("5")));
  }

  @ParameterizedTest
  @MethodSource("steps")
  <V> void stepsToValuesThatCanBeTyped(DecimalType<V> type, V from, int steps, V to) {
    assertThat(type.step(from, steps)).isEqualTo(to);
  }

  @Test
  void givesSlidersItsRangeAndStepInModelUnits() {
    assertThat(CENTS.withFactor("100").increment()).isEqualTo("0.0001");
    assertThat(DOUBLE.withFactor("0.001").increment()).isEqualTo("1000");
    assertThat(FLOAT.max()).isEqualTo("3.4028235E+38");
    assertThat(FLOAT.withMin("0.1").withFactor("100").min()).isEqualTo("0.1");
    assertThat(BIG.min()).isNull();
    assertThat(FLOAT.toDecimal(0.1f)).isEqualTo("0.1");
    assertThat(FLOAT.fromDecimal(big("0.10"))).isEqualTo(0.1f);
    assertThat(FLOAT.fromDecimal(big("16777217"))).isNull();
    assertThat(DOUBLE.fromDecimal(big("1e999999999"))).isNull();
    assertThat(FLOAT.valueClass()).isEqualTo(Float.class);
  }

  @Test
  void bothEndsOfABigDecimalRangeAreValid() {
    DecimalType<BigDecimal> type = DecimalType.of(BigDecimal.class).withRange("0.5", "1");
    assertThat(type.check(new BigDecimal("0.50"), Locale.US)).isNull();
    assertThat(type.check(new BigDecimal("1.00"), Locale.US)).isNull();
  }

  @Test
  void misuseNamesTheBadValue() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DecimalType.of(int.class))
        .withMessageContainingAll("int", "IntType");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BIG.withMin("1,5"))
        .withMessageContainingAll("minimum", "1,5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BIG.withRange("2", "1"))
        .withMessageContainingAll("at least 2", "at most 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLOAT.withMin("1e39"))
        .withMessageContaining("1E+39");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BIG.withMax("1e999999999"))
        .withMessageContaining("exponent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BIG.withFactor("0"))
        .withMessageContaining("above zero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BIG.withPrecision(-2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DecimalType.from(IntType.of(int.class)))
        .withMessageContainingAll("DecimalType", "IntType");
  }

  private static BigDecimal big(String number) {
    return new BigDecimal(number);
  }
}
