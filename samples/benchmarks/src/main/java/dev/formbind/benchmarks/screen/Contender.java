package dev.formbind.benchmarks.screen;

import dev.formbind.benchmarks.model.Customer;

/** One way to edit a customer. It may keep whatever its library lets several forms share. */
public interface Contender {
  /** A bound form, which judges each edit and leaves the model alone until it is committed. */
  interface Editor {
    /** Writes the model if every field is valid, and otherwise marks the bad ones. */
    boolean commit();
  }

  /** Binds the controls and shows the customer in them. */
  Editor open(Screen screen, Customer customer);
}
