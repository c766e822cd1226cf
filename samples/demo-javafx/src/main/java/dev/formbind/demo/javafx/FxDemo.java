package dev.formbind.demo.javafx;

import dev.formbind.demo.catalogue.Sample;
import dev.formbind.javafx.FxDialogs;
import javafx.application.Platform;

/** Opens a sample on JavaFX and prints the committed model. */
public final class FxDemo {
  private FxDemo() {}

  /** Takes the name of a sample. */
  public static void main(String[] args) {
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
    try {
      System.out.println(edit(Sample.named(args)));
    } finally {
      Platform.exit();
    }
  }

  static <M> String edit(Sample<M> sample) {
    return sample.outcome(FxDialogs.edit(null, sample.form(), sample.model(), sample.options()));
  }
}
