package dev.formbind.demo.javafx;

import dev.formbind.Form;
import dev.formbind.demo.customer.Customer;
import dev.formbind.demo.customer.CustomerBinder;
import dev.formbind.javafx.FxBinding;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;

/** The customer on controls of one's own, as the manual shows it. */
final class CustomerWiring {
  private CustomerWiring() {}

  static void bind(
      Form<Customer> form,
      TextField nameField,
      Spinner<Integer> ageSpinner,
      CheckBox newsletterBox) {
    // snippet: toolkits-javafx
    FxBinding.of(form)
        .bind(CustomerBinder.NAME, nameField)
        .bind(CustomerBinder.AGE, ageSpinner)
        .bind(CustomerBinder.NEWSLETTER, newsletterBox);
    // end snippet
  }
}
