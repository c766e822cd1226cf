package dev.formbind.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;

/**
 * Which of the three classes a field holds. Inside this package every value is a {@code
 * LocalDateTime}: a date stands at midnight, and a time on a fixed day.
 */
public enum DateKind {
  DATE("date.not-a-date"),
  TIME("date.not-a-time"),
  DATE_TIME("date.not-a-date-time");

  /** Its day cannot be taken for a month, nor its hour for one in the morning. */
  static final LocalDateTime EXAMPLE = LocalDateTime.of(2025, 12, 31, 15, 30);

  private final String unreadableCode;

  DateKind(String unreadableCode) {
    this.unreadableCode = unreadableCode;
  }

  /** The kind for a class, or an error that names the three there are. */
  public static DateKind of(Class<?> type) {
    if (type == LocalDate.class) {
      return DATE;
    }
    if (type == LocalTime.class) {
      return TIME;
    }
    if (type == LocalDateTime.class) {
      return DATE_TIME;
    }
    throw new IllegalArgumentException(
        "A DateType holds a LocalDate, LocalTime or LocalDateTime, not a " + type.getName() + ".");
  }

  /** A value of any of the three classes, as this package holds it. */
  public static LocalDateTime widen(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    }
    return value instanceof LocalTime time ? LocalDate.EPOCH.atTime(time) : (LocalDateTime) value;
  }

  /** The part of a moment that a field of this kind holds. */
  public Temporal narrow(LocalDateTime moment) {
    return this == DATE ? moment.toLocalDate() : this == TIME ? moment.toLocalTime() : moment;
  }

  /** Whole days away, or minutes for a time; stops at midnight and at the calendar's ends. */
  public LocalDateTime step(LocalDateTime from, int steps) {
    if (this == TIME) {
      long minute = from.getHour() * 60L + from.getMinute();
      return from.plusMinutes(Math.max(-minute, Math.min(24 * 60 - 1 - minute, steps)));
    }
    long day = from.toLocalDate().toEpochDay();
    long back = LocalDate.MIN.toEpochDay() - day;
    return from.plusDays(Math.max(back, Math.min(LocalDate.MAX.toEpochDay() - day, steps)));
  }

  boolean hasDate() {
    return this != TIME;
  }

  boolean hasTime() {
    return this != DATE;
  }

  String unreadableCode() {
    return unreadableCode;
  }
}
