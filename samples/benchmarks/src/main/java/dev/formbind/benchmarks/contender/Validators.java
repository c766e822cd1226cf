package dev.formbind.benchmarks.contender;

import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.model.CustomerValidator;
import io.avaje.validation.ImportValidPojo;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Collection;
import java.util.function.Function;

/** The ways to validate a bean with no form. Each gives the problems it found. */
@ImportValidPojo(Customer.class)
public final class Validators {
  public static final String AVAJE = "avaje";
  public static final String HIBERNATE = "Hibernate";

  private Validators() {}

  public static Function<Customer, Collection<?>> named(String name) {
    return switch (name) {
      case Contenders.FORMBIND -> CustomerValidator::validate;
      case Contenders.HAND_WRITTEN -> Rules::validate;
      case AVAJE -> {
        io.avaje.validation.Validator avaje = io.avaje.validation.Validator.builder().build();
        yield avaje::check;
      }
      case HIBERNATE -> {
        Validator hibernate = Validation.buildDefaultValidatorFactory().getValidator();
        yield hibernate::validate;
      }
      default -> throw new IllegalArgumentException("No validator is named " + name);
    };
  }
}
