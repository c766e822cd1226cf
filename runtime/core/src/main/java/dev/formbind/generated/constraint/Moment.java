package dev.formbind.generated.constraint;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.util.Calendar;
import java.util.Date;

/** The four constraints on time. The present is as long as the type is coarse: a day for a date. */
final class Moment extends Standard<Object> {
  private static final long MILLIS_PER_DAY = 86_400_000;

  private final int side;
  private final boolean orPresent;

  Moment(Constraints origin, String name, int side, boolean orPresent) {
    super(origin, name);
    this.side = side;
    this.orPresent = orPresent;
  }

  @Override
  boolean accepts(Object value) {
    long distance = 0;
    if (value instanceof LocalDate date) {
      distance = daysAhead(date);
    } else if (value instanceof LocalDateTime dateTime) {
      distance = daysAhead(dateTime.toLocalDate());
    }
    // No zone is a whole day from UTC, so most dates are judged without loading the zone's rules.
    int comparison =
        Math.abs(distance) > 1
            ? Long.signum(distance)
            : compare(value, Clock.system(ZoneId.systemDefault()));
    return comparison == 0 ? orPresent : Integer.signum(comparison) == side;
  }

  private static long daysAhead(LocalDate date) {
    return date.toEpochDay() - Math.floorDiv(System.currentTimeMillis(), MILLIS_PER_DAY);
  }

  @SuppressWarnings("JavaUtilDate") // The user's model chose the type.
  private static int compare(Object value, Clock clock) {
    if (value instanceof ChronoLocalDate date) {
      return Long.compare(date.toEpochDay(), LocalDate.now(clock).toEpochDay());
    } else if (value instanceof LocalDateTime dateTime) {
      return dateTime.compareTo(LocalDateTime.now(clock));
    } else if (value instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    } else if (value instanceof Instant instant) {
      return instant.compareTo(clock.instant());
    } else if (value instanceof ZonedDateTime dateTime) {
      return dateTime.compareTo(ZonedDateTime.now(clock));
    } else if (value instanceof OffsetDateTime dateTime) {
      return dateTime.compareTo(OffsetDateTime.now(clock));
    } else if (value instanceof OffsetTime time) {
      return time.compareTo(OffsetTime.now(clock));
    } else if (value instanceof Year year) {
      return year.compareTo(Year.now(clock));
    } else if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    } else if (value instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    }
    long millis =
        value instanceof Date date ? date.getTime() : ((Calendar) value).getTimeInMillis();
    return Long.compare(millis, clock.millis());
  }
}
