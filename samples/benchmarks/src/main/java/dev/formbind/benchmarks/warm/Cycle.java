package dev.formbind.benchmarks.warm;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import dev.formbind.benchmarks.screen.Visit;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Bind, load, edit, validate, commit. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class Cycle {
  @Param({
    Contenders.FORMBIND,
    Contenders.HAND_WRITTEN,
    Contenders.JGOODIES,
    Contenders.ECLIPSE,
    Contenders.VAADIN,
    Contenders.VAADIN_HIBERNATE,
    Contenders.FORMBIND_HIBERNATE
  })
  public String subject;

  private final Screen screen = new Screen();
  private Contender contender;

  @Setup
  public void setUp() {
    contender = Contenders.named(subject, Locale.US);
  }

  @Benchmark
  public Customer run() {
    screen.reset();
    return Visit.run(contender, screen, Contenders.customerFor(subject), Locale.US);
  }
}
