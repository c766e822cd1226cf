package dev.formbind.docs.forms;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindList;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import dev.formbind.annotation.EnabledWhen;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

// snippet: forms-model
class Booking {
  @BindText(required = true)
  String guest = "";

  @BindInt(min = 1, max = 8)
  int beds = 1;

  @Bind(optionsAtRunTime = true)
  @Nullable String room;

  @BindDate @Nullable LocalDate start;
  @BindDate @Nullable LocalDate end;
  @Bind boolean invoice;

  @BindText(required = true)
  @EnabledWhen("invoice")
  String taxId = "";

  @BindList List<Extra> extras = new ArrayList<>();

  @Check(on = "end", message = "must not be before the start")
  static boolean ordered(@Nullable LocalDate start, @Nullable LocalDate end) {
    return start == null || end == null || !end.isBefore(start);
  }
}
// end snippet
