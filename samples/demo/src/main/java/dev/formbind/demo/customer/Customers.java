package dev.formbind.demo.customer;

import dev.formbind.Form;
import dev.formbind.swing.SwingBinding;
import dev.formbind.swing.SwingDialogs;
import java.awt.Component;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** A customer to start from, and the two ways to edit one on Swing. */
public final class Customers {
  private Customers() {}

  /** A valid customer. */
  public static Customer example() {
    Customer customer = new Customer();
    customer.name = "Ada";
    customer.age = 36;
    customer.credit = new BigDecimal("2500.00");
    customer.since = LocalDate.of(2021, 3, 4);
    customer.tier = Customer.Tier.GOLD;
    return customer;
  }

  static Optional<Customer> edit(@Nullable Component owner, Customer customer) {
    // snippet: readme-dialog
    Optional<Customer> edited = SwingDialogs.edit(owner, CustomerBinder.form(), customer);
    // end snippet
    return edited;
  }

  static Form<Customer> bind(
      Customer customer, JTextField nameField, JSpinner ageSpinner, JCheckBox newsletterBox) {
    // snippet: readme-binding
    Form<Customer> form = CustomerBinder.form();
    SwingBinding.of(form)
        .bind(CustomerBinder.NAME, nameField)
        .bind(CustomerBinder.AGE, ageSpinner)
        .bind(CustomerBinder.NEWSLETTER, newsletterBox);
    form.load(customer);
    // end snippet
    return form;
  }
}
