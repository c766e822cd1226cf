package dev.formbind.generated.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Constraint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number gets the verdict of exact arithmetic, whatever class or text holds it. */
class NumberVerdictsTest {
  private static final Constraints PLAIN = Constraints.of(NumberVerdictsTest.class);
  private static final List<String> NUMBERS =
      List.of(
          ("0 0.00 1 -1 +7 007 9 10 10.0 10.01 9.99 -10 -10.5 -11 0.05 .5 5. 0.1 -0.1 0.25 99 100 120.50"
                  + " 1e2 25e-2 9223372036854775807 9223372036854775808 -9223372036854775809 1e400 -1e400")
              .split(" "));

  /** The text, and each class of number that has exactly its value. */
  private static List<Object> forms(String text) {
    BigDecimal exact = new BigDecimal(text);
    List<Object> forms = new ArrayList<>(List.of(text, exact));
    Stream.<Number>of(
            exact.toBigInteger(), exact.longValue(), exact.intValue(), exact.doubleValue())
        .filter(form -> !form.toString().endsWith("Infinity"))
        .filter(form -> new BigDecimal(form.toString()).compareTo(exact) == 0)
        .forEach(forms::add);
    return forms;
  }

  private static void assertVerdict(Constraint<Object> constraint, Object value, boolean passes) {
    assertThat(constraint.check(value) == null)
        .as("%s %s", value.getClass(), value)
        .isEqualTo(passes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "10",
        "-10.5",
        "0.1",
        "0.05",
        "120.5",
        "9223372036854775808",
        "-1e30",
        "1e400"
      })
  void aDecimalLimitIsExact(String limit) {
    for (String number : NUMBERS) {
      int order = new BigDecimal(number).compareTo(new BigDecimal(limit));
      for (Object value : forms(number)) {
        assertVerdict(PLAIN.decimalMin(limit, true), value, order >= 0);
        assertVerdict(PLAIN.decimalMin(limit, false), value, order > 0);
        assertVerdict(PLAIN.decimalMax(limit, true), value, order <= 0);
        assertVerdict(PLAIN.decimalMax(limit, false), value, order < 0);
      }
    }
  }

  @Test
  void wholeLimitsAndSignsAreExact() {
    for (String number : NUMBERS) {
      BigDecimal exact = new BigDecimal(number);
      for (Object value : forms(number)) {
        assertVerdict(PLAIN.min(10), value, exact.compareTo(BigDecimal.TEN) >= 0);
        assertVerdict(PLAIN.max(10), value, exact.compareTo(BigDecimal.TEN) <= 0);
        assertVerdict(PLAIN.positive(), value, exact.signum() > 0);
        assertVerdict(PLAIN.positiveOrZero(), value, exact.signum() >= 0);
        assertVerdict(PLAIN.negative(), value, exact.signum() < 0);
        assertVerdict(PLAIN.negativeOrZero(), value, exact.signum() <= 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 0", "1, 1", "2, 0", "2, 1", "3, 2", "19, 0", "18, 20"})
  void digitsAreCountedAsWrittenInTextAndByValueInABinaryNumber(int integer, int fraction) {
    for (String number : NUMBERS) {
      for (Object value : forms(number)) {
        BigDecimal exact = new BigDecimal(number);
        if (!(value instanceof String || value instanceof BigDecimal)) {
          exact = exact.stripTrailingZeros();
        }
        assertVerdict(
            PLAIN.digits(integer, fraction),
            value,
            exact.precision() - exact.scale() <= integer && exact.scale() <= fraction);
      }
    }
  }

  @Test
  void whatIsNoNumberIsOutsideEveryRange() {
    for (Object value :
        List.of(Double.NaN, Float.NaN, "", "-", ".", "1.2.3", "1-", "1,5", " 1", "x")) {
      assertVerdict(PLAIN.min(Long.MIN_VALUE), value, false);
      assertVerdict(PLAIN.max(Long.MAX_VALUE), value, false);
      assertVerdict(PLAIN.digits(9, 9), value, false);
    }
  }

  @Test
  void aFloatIsWidenedForADecimalLimitButCountedAsItPrints() {
    assertVerdict(PLAIN.decimalMax("0.1", true), 0.1f, false);
    assertVerdict(PLAIN.digits(1, 1), 0.1f, true);
    assertVerdict(PLAIN.digits(1, 1), 0.15f, false);
    assertVerdict(PLAIN.min(1), 0.5f, false);
    assertVerdict(PLAIN.max(1), 1.5f, false);
    assertVerdict(PLAIN.max(1), 1f, true);
  }
}
