package dev.formbind.demo;

import com.formdev.flatlaf.FlatLightLaf;
import dev.formbind.demo.catalogue.Sample;
import dev.formbind.demo.gallery.Gallery;
import dev.formbind.swing.SwingDialogs;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;

/** Opens a sample on Swing and prints the committed model. */
public final class SwingDemo {
  private SwingDemo() {}

  /** Takes the name of a sample, or {@code gallery}. With no display, runs a scripted edit. */
  public static void main(String[] args) {
    FlatLightLaf.setup();
    if (GraphicsEnvironment.isHeadless()) {
      ScriptedEdit.run(Path.of("target", "customer.png"));
    } else if (List.of(args).equals(List.of("gallery"))) {
      EventQueue.invokeLater(Gallery::open);
    } else {
      System.out.println(edit(Sample.named(args)));
    }
  }

  static <M> String edit(Sample<M> sample) {
    return sample.outcome(SwingDialogs.edit(null, sample.form(), sample.model(), sample.options()));
  }
}
