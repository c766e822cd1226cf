package dev.formbind.date;

import dev.formbind.date.Token.Role;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a date of tokens, or nothing: no part is guessed and no day rolls over. */
final class DateReader {
  private static final int YEARS_BACK = 80;

  private DateReader() {}

  static @Nullable LocalDate read(List<Token> tokens, Conventions conventions) {
    List<Token> numbers = new ArrayList<>(3);
    Token month = null;
    Token weekday = null;
    for (Token token : tokens) {
      if (token.separator() == ':') {
        return null;
      } else if (token.isNumber()) {
        numbers.add(token);
      } else if (token.role() == Role.MONTH_NAME && month == null) {
        month = token;
      } else if (token.role() == Role.WEEKDAY && weekday == null) {
        weekday = token;
      } else {
        return null;
      }
    }
    LocalDate date =
        month == null ? numeric(numbers, conventions) : named(month, numbers, conventions);
    return date == null || weekday == null || date.getDayOfWeek().getValue() == weekday.value()
        ? date
        : null;
  }

  private static @Nullable LocalDate numeric(List<Token> numbers, Conventions conventions) {
    if (numbers.size() == 1 && numbers.get(0).digits() == 8) {
      int compact = numbers.get(0).value();
      // Read as ISO, 01021203 would be a date too, but nobody means the year 102 by it.
      return compact < 1000_00_00
          ? null
          : of(compact / 1_00_00, compact / 100 % 100, compact % 100);
    }
    if (numbers.size() != 3) {
      return null;
    }
    if (numbers.get(0).digits() == 4 || numbers.get(0).role() == Role.YEAR) {
      return of(numbers.get(0), numbers.get(1), numbers.get(2));
    }
    return of(
        numbers.get(conventions.place('y')),
        numbers.get(conventions.place('M')),
        numbers.get(conventions.place('d')));
  }

  private static @Nullable LocalDate named(
      Token month, List<Token> numbers, Conventions conventions) {
    if (numbers.size() != 2) {
      return null;
    }
    Token first = numbers.get(0);
    Token second = numbers.get(1);
    if (first.digits() == 4) {
      return of(first, month, second);
    }
    return second.digits() == 4 || conventions.namesDayBeforeYear()
        ? of(second, month, first)
        : null;
  }

  private static @Nullable LocalDate of(Token year, Token month, Token day) {
    boolean shaped =
        year.canBe(Role.YEAR)
            && (year.digits() == 2 || year.digits() == 4)
            && (!month.isNumber() || (month.canBe(Role.MONTH) && month.digits() <= 2))
            && day.canBe(Role.DAY)
            && day.digits() <= 2;
    if (!shaped) {
      return null;
    }
    int full =
        year.digits() == 4
            ? year.value()
            : fullYear(year.value(), month.value(), day.value(), earliestOfTwoDigits());
    return of(full, month.value(), day.value());
  }

  private static @Nullable LocalDate of(int year, int month, int day) {
    return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year))
        ? LocalDate.of(year, month, day)
        : null;
  }

  /** The first of the hundred years' days that a two-digit year can stand for. */
  static LocalDate earliestOfTwoDigits() {
    return LocalDate.now(ZoneId.systemDefault()).minusYears(YEARS_BACK);
  }

  static int fullYear(int twoDigits, int month, int day, LocalDate earliest) {
    int year = earliest.getYear() + Math.floorMod(twoDigits - earliest.getYear(), 100);
    boolean tooEarly =
        year == earliest.getYear()
            && month * 100 + day < earliest.getMonthValue() * 100 + earliest.getDayOfMonth();
    return tooEarly ? year + 100 : year;
  }
}
