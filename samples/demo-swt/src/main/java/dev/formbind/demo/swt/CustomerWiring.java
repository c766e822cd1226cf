package dev.formbind.demo.swt;

import dev.formbind.Form;
import dev.formbind.demo.customer.Customer;
import dev.formbind.demo.customer.CustomerBinder;
import dev.formbind.swt.SwtBinding;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The customer on widgets of one's own, as the manual shows it. */
final class CustomerWiring {
  private CustomerWiring() {}

  static void bind(Form<Customer> form, Text nameField, Spinner ageSpinner, Button newsletterBox) {
    // snippet: toolkits-swt
    SwtBinding.of(form)
        .bind(CustomerBinder.NAME, nameField)
        .bind(CustomerBinder.AGE, ageSpinner)
        .bind(CustomerBinder.NEWSLETTER, newsletterBox);
    // end snippet
  }
}
