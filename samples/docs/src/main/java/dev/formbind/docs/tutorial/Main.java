package dev.formbind.docs.tutorial;

// snippet: tutorial-main
import dev.formbind.swing.SwingDialogs;
import java.util.Optional;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Optional<Stay> saved = SwingDialogs.edit(null, StayBinder.form(), Stay.tonight());
    System.out.println(saved.map(Stay::toString).orElse("Cancelled"));
  }
}
// end snippet
