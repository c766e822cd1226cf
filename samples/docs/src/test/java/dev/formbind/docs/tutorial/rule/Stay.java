package dev.formbind.docs.tutorial.rule;

import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import java.time.LocalDate;

/** The tutorial's model once it has its rule. */
record Stay(
    @BindText(required = true, trim = true) String guest,
    @BindInt(min = 1, max = 8) int beds,
    @BindDate(required = true) LocalDate arrival,
    @BindDate(required = true) LocalDate departure) {

  // snippet: tutorial-rule
  @Check(on = "departure", message = "must be after the arrival")
  static boolean ordered(LocalDate arrival, LocalDate departure) {
    return arrival == null || departure == null || departure.isAfter(arrival);
  }
  // end snippet
}
