package dev.formbind.generated.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.management.ThreadMXBean;
import dev.formbind.Constraint;
import dev.formbind.FieldType;
import dev.formbind.message.Message;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Words and cost. The verdicts are compared with Hibernate Validator's in formbind-jakarta. */
class ConstraintsTest {
  private static final Constraints PLAIN = Constraints.of(ConstraintsTest.class);

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments(PLAIN.notNull(), null, "not-null", "X is required."),
        arguments(PLAIN.notBlank(), " ", "not-blank", "X is required."),
        arguments(PLAIN.notEmpty(), List.of(), "not-empty", "X is required."),
        arguments(PLAIN.isNull(), 1, "null", "X must have no value."),
        arguments(PLAIN.assertTrue(), false, "assert-true", "“X” must be ticked."),
        arguments(PLAIN.assertFalse(), true, "assert-false", "“X” must not be ticked."),
        arguments(PLAIN.size(2, 5), "a", "size", "X must have between 2 and 5 characters."),
        arguments(PLAIN.size(2, 2), new char[1], "size", "X must have exactly 2 characters."),
        arguments(PLAIN.size(0, 1), Set.of(1, 2), "size", "X can have at most one entry."),
        arguments(
            PLAIN.size(3, Integer.MAX_VALUE), Set.of(), "size", "X must have at least 3 entries."),
        arguments(PLAIN.min(18), 17, "min", "X must be at least 18."),
        arguments(PLAIN.max(5), "six", "max", "X must be a number that is at most 5."),
        arguments(PLAIN.positive(), 0L, "positive", "X must be greater than 0."),
        arguments(PLAIN.decimalMax("0.5", false), 0.5, "decimal-max", "X must be less than 0.5."),
        arguments(
            PLAIN.digits(3, 0),
            1000,
            "digits",
            "X must be a whole number no longer than 3 digits."),
        arguments(PLAIN.pattern("a+", 0), "b", "pattern", "X is not in the expected format."),
        arguments(PLAIN.email(), "a", "email", "X must be an address like name@example.com."),
        arguments(PLAIN.past(), LocalDate.MAX, "past", "X must be in the past."),
        arguments(
            PLAIN.futureOrPresent(),
            LocalDate.MIN,
            "future-or-present",
            "X must not be in the past."),
        arguments(
            PLAIN.pattern("(a|b)*", 0),
            "ab".repeat(400_000),
            "too-long-to-check",
            "X is too long to be checked."));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("refusals")
  void aRefusalHasAStableCodeAndNamesTheField(
      Constraint<Object> constraint, Object value, String code, String words) {
    Message message = constraint.check(value);
    assertThat(message.code()).isEqualTo("constraint." + code);
    assertThat(message.render("X", Locale.US)).isEqualTo(words);
    assertThat(message.render("X", Locale.JAPAN)).contains("X").isNotEqualTo(words);
  }

  @Test
  void aLimitIsShownAsItsFieldShowsValues() {
    FieldType<Double> percent = DecimalType.of(double.class).withFactor("100").withUnit("%");
    assertThat(PLAIN.decimalMax("0.255", true).check(1.0, percent).render("Zins", Locale.GERMANY))
        .isEqualTo("Zins darf höchstens 25,5 % sein.");
    assertThat(
            PLAIN.max(255).check(256, IntType.of(int.class).withRadix(16)).render("X", Locale.US))
        .isEqualToIgnoringCase("X must be at most FF.");
    assertThat(
            PLAIN
                .decimalMin("0.5", true)
                .check(0, IntType.of(int.class))
                .render("X", Locale.GERMANY))
        .isEqualTo("X muss mindestens 0,5 sein.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "needs {min} to {max} letters|X needs 2 to 5 letters.",
        "Use \\{min\\}, \\\\ or \\$|X: Use {min}, \\ or $",
        "costs ${max}|X costs $5.",
        "has {0} {label} <b>'|X has {0} {label} <b>'.",
        "is ${1+1}|X must have between 2 and 5 characters."
      })
  void aCustomMessageHasAttributesAndEscapesAndIsOtherwiseText(String template, String words) {
    Message message = Constraints.of(ConstraintsTest.class, template).size(2, 5).check("a");
    assertThat(message.render("X", Locale.US)).isEqualTo(words);
    assertThat(message.code()).isEqualTo("constraint.size");
  }

  @Test
  void aRegularExpressionIsNotCompiledBeforeThereIsTextToMatch() {
    Constraint<CharSequence> broken = PLAIN.pattern("(", 0);
    assertThat(broken.check(null)).isNull();
    assertThatThrownBy(() -> broken.check("a")).isInstanceOf(IllegalArgumentException.class);
  }

  static Stream<Arguments> validValues() {
    return Stream.of(
        arguments(PLAIN.notBlank(), " a"),
        arguments(PLAIN.size(1, 5), new char[2]),
        arguments(PLAIN.min(1), new BigDecimal("1.50")),
        arguments(PLAIN.min(1), BigInteger.TEN.pow(30)),
        arguments(PLAIN.max(20), "12.5"),
        arguments(PLAIN.decimalMin("0.1", true), 0.1),
        arguments(PLAIN.decimalMin("0.1", true), 1000L),
        arguments(PLAIN.decimalMin("0.1", true), new BigDecimal("12.345")),
        arguments(PLAIN.digits(5, 2), 123.45),
        arguments(PLAIN.digits(5, 2), 12.3f),
        arguments(PLAIN.digits(5, 2), "123.45"),
        arguments(PLAIN.digits(5, 2), new BigDecimal("123.45")),
        arguments(PLAIN.email(), "ada.l+x@mail.example.org"),
        arguments(PLAIN.past(), LocalDate.of(1990, 1, 1)));
  }

  @ParameterizedTest
  @MethodSource("validValues")
  void aValidValueIsJudgedWithoutAllocating(Constraint<Object> constraint, Object value) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(constraint.check(value)).isNull();
    int runs = 2_000;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < runs; i++) {
      var unused = constraint.check(value);
    }
    // The least object takes 16 bytes; the margin is for the JVM's own one-off work.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4L * runs);
  }
}
