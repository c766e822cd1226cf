package dev.formbind.docs.tutorial;

// snippet: tutorial-model
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import java.time.LocalDate;
import java.time.ZoneId;

record Stay(
    @BindText(required = true, trim = true) String guest,
    @BindInt(min = 1, max = 8) int beds,
    @BindDate(required = true) LocalDate arrival,
    @BindDate(required = true) LocalDate departure) {

  static Stay tonight() {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    return new Stay("", 1, today, today.plusDays(1));
  }
}
// end snippet
