package dev.formbind.demo;

import dev.formbind.demo.catalogue.Sample;
import java.util.concurrent.Future;

/** Opens a sample as the demo does. */
public final class Samples {
  private Samples() {}

  /** The result is what the demo prints. */
  public static Future<String> open(User user, String name, String title) {
    return user.open(title, () -> SwingDemo.edit(Sample.named(name)));
  }
}
