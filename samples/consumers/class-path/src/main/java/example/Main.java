package example;

import dev.formbind.swing.SwingDialogs;

/** Opens a dialog and prints what it stored. */
public final class Main {
  public static void main(String[] args) {
    SwingDialogs.edit(null, CustomerBinder.form(), new Customer("", 36))
        .ifPresent(customer -> System.out.println("Stored " + customer));
  }
}
