package dev.formbind.benchmarks.warm;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The age of an open form goes from one valid text to another, and is read and judged. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class OneEdit {
  @Param({
    Contenders.FORMBIND,
    Contenders.HAND_WRITTEN,
    Contenders.JGOODIES,
    Contenders.ECLIPSE,
    Contenders.VAADIN,
    Contenders.VAADIN_HIBERNATE,
    Contenders.FORMBIND_FILTERING
  })
  public String subject;

  private final Screen screen = new Screen();
  private Contender.Editor editor;
  private boolean odd;

  @Setup
  public void setUp() {
    editor = Contenders.named(subject, Locale.US).open(screen, new Customer());
  }

  @Benchmark
  public @Nullable String run() {
    odd = !odd;
    screen.age.set(odd ? "41" : "42");
    return screen.age.error();
  }

  @TearDown
  public void check() {
    if (!editor.commit()) {
      throw new IllegalStateException(subject + " refused the edits");
    }
  }
}
