package dev.formbind.benchmarks.contender;

import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.util.Locale;

/** Vaadin's binder with the rules taken from the annotations, as Formbind takes them. */
final class VaadinWithHibernate implements Contender {
  private final VaadinConverters converters;

  VaadinWithHibernate(Locale locale) {
    converters = new VaadinConverters(locale);
  }

  @Override
  public Contender.Editor open(Screen screen, Customer customer) {
    Binder<Customer> binder = new BeanValidationBinder<>(Customer.class);
    binder.bind(new VaadinField<>(screen.firstName), "firstName");
    binder.bind(new VaadinField<>(screen.lastName), "lastName");
    binder.bind(new VaadinField<>(screen.email), "email");
    binder.bind(new VaadinField<>(screen.street), "street");
    binder.bind(new VaadinField<>(screen.city), "city");
    binder.bind(new VaadinField<>(screen.postcode), "postcode");
    binder.forField(new VaadinField<>(screen.age)).withConverter(converters.whole).bind("age");
    binder
        .forField(new VaadinField<>(screen.children))
        .withConverter(converters.whole)
        .bind("children");
    binder
        .forField(new VaadinField<>(screen.height))
        .withConverter(converters.whole)
        .bind("height");
    binder.forField(new VaadinField<>(screen.score)).withConverter(converters.whole).bind("score");
    binder
        .forField(new VaadinField<>(screen.credit))
        .withConverter(converters.money)
        .bind("credit");
    binder.bind(new VaadinField<>(screen.newsletter), "newsletter");
    binder.readBean(customer);
    return () -> binder.writeBeanIfValid(customer);
  }
}
