package dev.formbind.benchmarks.cold;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.screen.Screen;
import dev.formbind.benchmarks.screen.Visit;
import java.util.Locale;

/** From the start of {@code main} until a first form is validated and committed. */
public final class FirstForm {
  private FirstForm() {}

  /** Takes a contender's name. The locale is the JVM's. */
  public static void main(String[] arguments) {
    long start = System.nanoTime();
    Locale locale = Locale.getDefault();
    Visit.run(
        Contenders.named(arguments[0], locale),
        new Screen(),
        Contenders.customerFor(arguments[0]),
        locale);
    System.out.println(System.nanoTime() - start);
  }
}
