package dev.formbind.generated.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.formbind.Constraint;
import dev.formbind.FieldState;
import dev.formbind.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a constraint does to its field: the required mark, and the application's own words. */
class ConstrainedFieldTest {
  private static final Constraints PLAIN = Constraints.of(ConstrainedFieldTest.class);

  private static Constraints saying(String template) {
    return Constraints.of(ConstrainedFieldTest.class, template);
  }

  static Stream<Arguments> marks() {
    return Stream.of(
        arguments(PLAIN.notNull(), true, false),
        arguments(PLAIN.notEmpty(), true, false),
        arguments(PLAIN.notBlank(), true, false),
        arguments(Constraints.requiredMark(), true, true),
        arguments(PLAIN.assertTrue(), true, true),
        arguments(PLAIN.assertFalse(), false, true),
        arguments(PLAIN.isNull(), false, true),
        arguments(PLAIN.size(1, 2), false, true));
  }

  @ParameterizedTest
  @MethodSource("marks")
  void aConstraintThatAsksForAValueMarksItsField(
      Constraint<Object> constraint, boolean marked, boolean nullPasses) {
    FieldState<String> field = Maps.state(Maps.text("x").withConstraint(constraint), null);
    assertThat(field.isRequired()).isEqualTo(marked);
    assertThat(field.form().isValid()).isEqualTo(nullPasses);
  }

  @Test
  void textArraysCollectionsAndMapsHaveASize() {
    for (Object two : List.of("ab", new char[2], List.of(1, 2), Map.of(1, 1, 2, 2))) {
      assertThat(PLAIN.size(2, 2).check(two)).isNull();
      assertThat(PLAIN.notEmpty().check(two)).isNull();
      assertThat(PLAIN.notNull().check(two)).isNull();
      assertThat(PLAIN.size(3, 9).check(two)).isNotNull();
      assertThat(PLAIN.size(0, 1).check(two)).isNotNull();
    }
  }

  @Test
  void aBoxInTheWantedStatePasses() {
    assertThat(PLAIN.assertTrue().check(true)).isNull();
    assertThat(PLAIN.assertFalse().check(false)).isNull();
  }

  static Stream<Arguments> words() {
    return Stream.of(
        arguments(saying("{shop.range}").size(2, 5), "a", "X needs 2 to 5 letters."),
        arguments(PLAIN.negativeOrZero(), 1, "X is a debt."),
        arguments(saying("{shop.circle}").notNull(), null, "X is required."),
        arguments(
            saying("{jakarta.validation.constraints.Size.message}").notNull(),
            null,
            "X is required."),
        arguments(
            saying("{org.hibernate.validator.constraints.URL.message}").notNull(),
            null,
            "X is required."),
        arguments(saying("is under {value}").min(3), 1, "X is under 3."),
        arguments(
            saying("is over {value}, {inclusive}").decimalMax("0.50", true),
            1,
            "X is over 0.50, true."),
        arguments(saying("has no {value}").positive(), 0, "X has no {value}."),
        arguments(saying("needs {integer}+{fraction}").digits(1, 2), 10, "X needs 1+2."),
        arguments(
            saying("must match {regexp} {other}").pattern("a+", 0),
            "b",
            "X must match a+ {other}."),
        arguments(PLAIN.size(0, 3), "abcd", "X can have at most 3 characters."));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("words")
  void theApplicationsWordsAreUsedWhereTheyCanBeResolved(
      Constraint<Object> constraint, Object value, String words) {
    assertThat(constraint.check(value).render("X", Locale.US)).isEqualTo(words);
  }
}
