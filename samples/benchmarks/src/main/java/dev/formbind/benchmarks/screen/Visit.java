package dev.formbind.benchmarks.screen;

import dev.formbind.benchmarks.model.Customer;
import java.math.BigDecimal;
import java.util.Locale;

/** The whole life of a form, which is the same for every contender, cold or warm. */
public final class Visit {
  private static final BigDecimal CREDIT = BigDecimal.valueOf(250_075, 2);

  private Visit() {}

  /** Binds, loads, edits a text, an integer and the decimal, commits, and checks the result. */
  public static Customer run(Contender contender, Screen screen, Customer customer, Locale locale) {
    Contender.Editor editor = contender.open(screen, customer);
    screen.lastName.set("King");
    screen.age.set("37");
    screen.credit.set(locale.equals(Locale.US) ? "2,500.75" : "2.500,75");
    if (!editor.commit()
        || !customer.getLastName().equals("King")
        || customer.getAge() != 37
        || customer.getCredit().compareTo(CREDIT) != 0) {
      throw new IllegalStateException(contender + " did not store the edits");
    }
    return customer;
  }
}
