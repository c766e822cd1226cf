package basics;

import static dev.formbind.annotation.Filter.ALPHA;

import dev.formbind.annotation.*;
import java.math.BigDecimal;
import java.time.LocalDate;

public class Customer {
  public enum Tier { BASIC, GOLD }

  @BindText(filter = ALPHA, required = true) String name = "Ada";
  @BindInt(min = 18, max = 120) private int age = 36;
  @BindDecimal(min = "0", precision = 2, grouping = true) BigDecimal credit;
  @Section("Membership") @BindDate(min = "2000-01-01") LocalDate start;
  @BindDate LocalDate end;
  @Bind Tier tier;
  @Bind boolean invoice;
  @BindText(required = true, label = "Tax number") @EnabledWhen("invoice") String taxId;
  @BindNested Address address;

  public int getAge() { return age; }

  public void setAge(int age) { this.age = age; }

  @Check(on = "end", message = "must not be before the start")
  static boolean ordered(LocalDate start, LocalDate end) {
    return start == null || end == null || !end.isBefore(start);
  }
}
