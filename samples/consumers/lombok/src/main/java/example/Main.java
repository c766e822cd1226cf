package example;

import dev.formbind.Form;
import java.util.Locale;

/** Edits a customer through the accessors that Lombok wrote. */
public final class Main {
  public static void main(String[] args) {
    try (Form<Customer> form = CustomerBinder.form(Locale.US)) {
      form.load(new Customer());
      form.setText(CustomerBinder.NAME, "Ada");
      form.setText(CustomerBinder.AGE, "17");
      String refusal = form.problems().get(0).message();
      form.setText(CustomerBinder.AGE, "36");
      System.out.println(refusal + " Stored " + form.commit().orElseThrow());
    }
  }
}
