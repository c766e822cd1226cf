package dev.formbind.docs.annotations;

import static dev.formbind.annotation.Filter.ALPHA;
import static dev.formbind.annotation.Filter.SPACE;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import dev.formbind.annotation.EnabledWhen;
import java.time.LocalDate;

// snippet: annotations-model
record Booking(
    long id,
    @BindText(
            filter = {ALPHA, SPACE},
            required = true)
        String guestName,
    @BindInt(min = 1, max = 8) int guests,
    @BindDate(required = true) LocalDate start,
    @BindDate(required = true) LocalDate end,
    @Bind boolean invoice,
    @BindText(required = true) @EnabledWhen("invoice") String taxId) {

  @Check(on = "end", message = "must not be before the start")
  static boolean ordered(LocalDate start, LocalDate end) {
    return start == null || end == null || !end.isBefore(start);
  }
}
// end snippet
