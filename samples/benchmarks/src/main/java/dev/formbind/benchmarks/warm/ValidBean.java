package dev.formbind.benchmarks.warm;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.contender.Validators;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.model.PrimitiveCustomer;
import dev.formbind.benchmarks.model.PrimitiveCustomerValidator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Validates a valid bean, with no form. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class ValidBean {
  public static final String PRIMITIVES = "Formbind with int fields";
  public static final String REGEX = "one regex match";

  @Param({
    Contenders.FORMBIND,
    Contenders.HAND_WRITTEN,
    Validators.AVAJE,
    Validators.HIBERNATE,
    PRIMITIVES,
    REGEX
  })
  public String subject;

  private final Customer customer = new Customer();
  private Function<Customer, ?> validator;

  @Setup
  public void setUp() {
    PrimitiveCustomer primitive = new PrimitiveCustomer();
    Pattern postcode = Pattern.compile(Customer.POSTCODE);
    validator =
        switch (subject) {
          case PRIMITIVES -> ignored -> PrimitiveCustomerValidator.validate(primitive);
          case REGEX -> bean -> postcode.matcher(bean.getPostcode()).matches();
          default -> Validators.named(subject);
        };
  }

  @Benchmark
  public Object run() {
    return validator.apply(customer);
  }
}
