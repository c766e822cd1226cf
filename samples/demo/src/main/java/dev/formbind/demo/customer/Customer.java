package dev.formbind.demo.customer;

import static dev.formbind.annotation.Filter.ALPHA;
import static dev.formbind.annotation.Filter.SPACE;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import jakarta.validation.constraints.PastOrPresent;
import java.math.BigDecimal;
import java.time.LocalDate;

// spotless:off
/** The model that the README shows. */
@SuppressWarnings({"NullAway.Init", "missing-explicit-ctor"}) // As plain as a user would write it.
// snippet: readme-model
public class Customer {
  public enum Tier { STANDARD, SILVER, GOLD }

  @BindText(filter = {ALPHA, SPACE}, required = true) String name;
  @BindInt(min = 18, max = 120) int age;
  @BindDecimal(min = "0", precision = 2, grouping = true) BigDecimal credit;
  @BindDate @PastOrPresent LocalDate since;
  @Bind Tier tier;
  @Bind boolean newsletter;
}
// end snippet
// spotless:on
