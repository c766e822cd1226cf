package dev.formbind.benchmarks.contender;

import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.model.CustomerBinder;
import dev.formbind.benchmarks.model.VettedCustomer;
import dev.formbind.benchmarks.model.VettedCustomerBinder;
import dev.formbind.benchmarks.screen.Contender;
import java.util.List;
import java.util.Locale;

/** Finds contenders by name, and loads the classes of no other. */
public final class Contenders {
  public static final String FORMBIND = "Formbind";
  public static final String FORMBIND_FILTERING = "Formbind with key filter";
  public static final String FORMBIND_HIBERNATE = "Formbind with Hibernate";
  public static final String HAND_WRITTEN = "hand-written";
  public static final String JGOODIES = "JGoodies";
  public static final String ECLIPSE = "Eclipse";
  public static final String VAADIN = "Vaadin";
  public static final String VAADIN_HIBERNATE = "Vaadin with Hibernate";

  /** The other libraries that bind forms. */
  public static final List<String> PEERS = List.of(JGOODIES, ECLIPSE, VAADIN, VAADIN_HIBERNATE);

  private Contenders() {}

  public static Contender named(String name, Locale locale) {
    return switch (name) {
      case FORMBIND -> new Formbind<>(Customer.class, CustomerBinder.schema(), locale, false);
      case FORMBIND_FILTERING ->
          new Formbind<>(Customer.class, CustomerBinder.schema(), locale, true);
      case FORMBIND_HIBERNATE ->
          new Formbind<>(VettedCustomer.class, VettedCustomerBinder.schema(), locale, false);
      case HAND_WRITTEN -> new HandWritten(locale);
      case JGOODIES -> new JGoodies(locale);
      case ECLIPSE -> new Eclipse(locale);
      case VAADIN -> new Vaadin(locale);
      case VAADIN_HIBERNATE -> new VaadinWithHibernate(locale);
      default -> throw new IllegalArgumentException("No contender is named " + name);
    };
  }

  /** A valid model for a contender. */
  public static Customer customerFor(String name) {
    return name.equals(FORMBIND_HIBERNATE) ? new VettedCustomer() : new Customer();
  }
}
