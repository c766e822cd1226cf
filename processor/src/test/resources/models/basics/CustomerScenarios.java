package basics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.*;
import java.util.Locale;

class CustomerScenarios {
  private static Form<Customer> loaded(Customer customer) {
    Form<Customer> form = CustomerBinder.form(Locale.US);
    form.load(customer);
    return form;
  }

  public static void anErrorBlocksCommitUntilItIsCorrected() {
    Customer customer = new Customer();
    Form<Customer> form = loaded(customer);
    form.setText(CustomerBinder.AGE, "17");
    form.setText(CustomerBinder.CREDIT, "1,234.50");
    assertThat(form.problems()).extracting(Problem::message).containsExactly("Age must be between 18 and 120.");
    assertThat(form.commit()).isEmpty();
    assertThat(customer.credit).isNull();

    form.set(CustomerBinder.AGE, 18);
    form.set(CustomerBinder.TIER, Customer.Tier.GOLD);
    assertThat(form.commit()).containsSame(customer);
    assertThat(customer.getAge()).isEqualTo(18);
    assertThat(customer.credit).isEqualByComparingTo("1234.5");
    assertThat(customer.tier).isEqualTo(Customer.Tier.GOLD);
  }

  public static void theValidatorJudgesAModelInALocale() {
    Customer customer = new Customer();
    assertThat(CustomerValidator.validate(customer)).isEmpty();
    customer.name = "";
    assertThat(CustomerValidator.validate(customer)).extracting(Problem::message).containsExactly("Name is required.");
    assertThat(CustomerValidator.validate(customer, Locale.GERMANY).get(0).message()).startsWith("Name").doesNotContain("required");
  }

  public static void aCheckShowsOnItsFieldUnderTheMethodsName() {
    Form<Customer> form = loaded(new Customer());
    form.setText(CustomerBinder.START, "2020-02-02");
    form.setText(CustomerBinder.END, "2020-02-01");
    assertThat(form.problems()).extracting(Problem::message).containsExactly("End must not be before the start.");
    assertThat(form.problems()).extracting(Problem::code).containsExactly("ordered");
  }

  public static void aDisabledFieldDoesNotBlock() {
    Form<Customer> form = loaded(new Customer());
    assertThat(form.isValid()).isTrue();
    form.set(CustomerBinder.INVOICE, true);
    assertThat(form.problems()).extracting(Problem::message).containsExactly("Tax number is required.");
  }

  public static void aNestedRecordIsMadeWhenNeededAndKeepsItsUnboundComponents() {
    Customer customer = new Customer();
    Form<Customer> form = loaded(customer);
    form.setText(CustomerBinder.ADDRESS_CITY, "Graz");
    form.setText(CustomerBinder.ADDRESS_FLOOR, "2");
    form.commit().orElseThrow();
    assertThat(customer.address).isEqualTo(new Address(0, "Graz", 2));

    customer.address = new Address(7, "Linz", 3);
    form.load(customer);
    form.setText(CustomerBinder.ADDRESS_CITY, "Wels");
    form.commit().orElseThrow();
    assertThat(customer.address).isEqualTo(new Address(7, "Wels", 3));
  }
}
