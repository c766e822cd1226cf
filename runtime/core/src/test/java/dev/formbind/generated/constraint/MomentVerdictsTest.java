package dev.formbind.generated.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentVerdictsTest {
  private static final Constraints PLAIN = Constraints.of(MomentVerdictsTest.class);

  /** Whether the value is past, past or present, future or present, and future. */
  private static List<Boolean> verdicts(Object value) {
    return List.of(PLAIN.past(), PLAIN.pastOrPresent(), PLAIN.futureOrPresent(), PLAIN.future())
        .stream()
        .map(constraint -> constraint.check(value) == null)
        .toList();
  }

  private static ZonedDateTime now() {
    return ZonedDateTime.now(ZoneId.systemDefault());
  }

  @ParameterizedTest
  @ValueSource(ints = {-20_000, -1, 1, 20_000})
  void everyKindOfInstantIsPastOrFuture(int hours) {
    ZonedDateTime then = now().plusHours(2L * hours);
    OffsetDateTime offset = then.toOffsetDateTime();
    for (Object value :
        List.of(
            then,
            offset,
            then.toInstant(),
            then.toLocalDateTime(),
            Date.from(then.toInstant()),
            GregorianCalendar.from(then))) {
      assertThat(verdicts(value))
          .as("%s", value.getClass())
          .containsExactly(hours < 0, hours < 0, hours > 0, hours > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-2, -1, 0, 1, 2})
  void thePresentIsTheWholeDayMonthOrYear(int steps) {
    LocalDate today;
    List<List<Boolean>> found;
    do {
      today = now().toLocalDate();
      found =
          List.of(
              verdicts(today.plusDays(steps)),
              verdicts(YearMonth.from(today).plusMonths(steps)),
              verdicts(Year.from(today).plusYears(steps)));
    } while (!today.equals(now().toLocalDate())); // Midnight came in between.
    assertThat(found).containsOnly(List.of(steps < 0, steps <= 0, steps >= 0, steps > 0));
  }

  @Test
  void aTimeOfDayIsTodays() {
    assertThat(PLAIN.future().check(LocalTime.MIN)).isNotNull();
    assertThat(PLAIN.past().check(LocalTime.MAX)).isNotNull();
  }
}
