package dev.formbind.benchmarks.contender;

import dev.formbind.benchmarks.model.Customer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The customer's rules, for the contenders that bring none. Each gives a message, or null. */
public final class Rules {
  private static final Pattern EMAIL = Pattern.compile("[^@ ]+@[^@ ]+");
  private static final Pattern POSTCODE = Pattern.compile(Customer.POSTCODE);

  private Rules() {}

  /** Every problem of a bean, as a programmer would find them with no library. */
  public static List<String> validate(Customer customer) {
    List<String> problems = new ArrayList<>(0);
    add(problems, name(customer.getFirstName()));
    add(problems, name(customer.getLastName()));
    add(problems, email(customer.getEmail()));
    add(problems, street(customer.getStreet()));
    add(problems, name(customer.getCity()));
    add(problems, postcode(customer.getPostcode()));
    add(problems, range(customer.getAge(), 18, 120));
    add(problems, range(customer.getChildren(), 0, 20));
    add(problems, range(customer.getHeight(), 50, 250));
    add(problems, range(customer.getScore(), 0, 999));
    add(problems, credit(customer.getCredit()));
    return problems;
  }

  private static void add(List<String> problems, @Nullable String problem) {
    if (problem != null) {
      problems.add(problem);
    }
  }

  static @Nullable String name(String text) {
    return text.isBlank() || text.length() > 40 ? "Enter up to 40 characters." : null;
  }

  static @Nullable String street(String text) {
    return text.length() > 80 ? "Enter at most 80 characters." : null;
  }

  static @Nullable String email(String text) {
    return EMAIL.matcher(text).matches() ? null : "Enter an email address.";
  }

  static @Nullable String postcode(String text) {
    return POSTCODE.matcher(text).matches() ? null : "Enter five digits.";
  }

  static @Nullable String range(@Nullable Integer number, int min, int max) {
    return number == null || number < min || number > max
        ? "Enter a number from " + min + " to " + max + "."
        : null;
  }

  static @Nullable String credit(@Nullable BigDecimal amount) {
    return amount == null || amount.signum() < 0 ? "Enter an amount of 0 or more." : null;
  }
}
