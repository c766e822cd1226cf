package dev.formbind.benchmarks.contender;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.validator.BigDecimalRangeValidator;
import com.vaadin.flow.data.validator.EmailValidator;
import com.vaadin.flow.data.validator.IntegerRangeValidator;
import com.vaadin.flow.data.validator.RegexpValidator;
import com.vaadin.flow.data.validator.StringLengthValidator;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.math.BigDecimal;
import java.util.Locale;

/** Vaadin's buffered binder over getters and setters, with its own validators made once. */
final class Vaadin implements Contender {
  private static final String REQUIRED = "Enter a value.";

  private final VaadinConverters converters;
  private final Validator<String> name =
      Validator.from(text -> !text.isBlank() && text.length() <= 40, "Enter up to 40 characters.");
  private final Validator<String> email = new EmailValidator("Enter an email address.");
  private final Validator<String> street = new StringLengthValidator("Too long.", 0, 80);
  private final Validator<String> postcode =
      new RegexpValidator("Enter five digits.", Customer.POSTCODE);
  private final Validator<Integer> age = new IntegerRangeValidator("Out of range.", 18, 120);
  private final Validator<Integer> children = new IntegerRangeValidator("Out of range.", 0, 20);
  private final Validator<Integer> height = new IntegerRangeValidator("Out of range.", 50, 250);
  private final Validator<Integer> score = new IntegerRangeValidator("Out of range.", 0, 999);
  private final Validator<BigDecimal> credit =
      new BigDecimalRangeValidator("Out of range.", BigDecimal.ZERO, null);

  Vaadin(Locale locale) {
    converters = new VaadinConverters(locale);
  }

  @Override
  public Contender.Editor open(Screen screen, Customer customer) {
    Binder<Customer> binder = new Binder<>();
    text(binder, screen.firstName, name).bind(Customer::getFirstName, Customer::setFirstName);
    text(binder, screen.lastName, name).bind(Customer::getLastName, Customer::setLastName);
    text(binder, screen.email, email).bind(Customer::getEmail, Customer::setEmail);
    text(binder, screen.street, street).bind(Customer::getStreet, Customer::setStreet);
    text(binder, screen.city, name).bind(Customer::getCity, Customer::setCity);
    text(binder, screen.postcode, postcode).bind(Customer::getPostcode, Customer::setPostcode);
    whole(binder, screen.age, age).bind(Customer::getAge, Customer::setAge);
    whole(binder, screen.children, children).bind(Customer::getChildren, Customer::setChildren);
    whole(binder, screen.height, height).bind(Customer::getHeight, Customer::setHeight);
    whole(binder, screen.score, score).bind(Customer::getScore, Customer::setScore);
    binder
        .forField(new VaadinField<>(screen.credit))
        .asRequired(REQUIRED)
        .withConverter(converters.money)
        .withValidator(credit)
        .bind(Customer::getCredit, Customer::setCredit);
    binder.bind(
        new VaadinField<>(screen.newsletter), Customer::isNewsletter, Customer::setNewsletter);
    binder.readBean(customer);
    return () -> binder.writeBeanIfValid(customer);
  }

  private static Binder.BindingBuilder<Customer, String> text(
      Binder<Customer> binder, Box<String> box, Validator<String> validator) {
    return binder.forField(new VaadinField<>(box)).withValidator(validator);
  }

  private Binder.BindingBuilder<Customer, Integer> whole(
      Binder<Customer> binder, Box<String> box, Validator<Integer> validator) {
    return binder
        .forField(new VaadinField<>(box))
        .asRequired(REQUIRED)
        .withConverter(converters.whole)
        .withValidator(validator);
  }
}
