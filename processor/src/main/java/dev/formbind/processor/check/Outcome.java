package dev.formbind.processor.check;

import dev.formbind.processor.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a class.
 *
 * @param model null if nothing is to be generated
 * @param faulty whether the reason is an error, in this class or in one that it holds
 */
record Outcome(@Nullable Model model, @Nullable Shape shape, boolean faulty) {
  static final Outcome FAULTY = new Outcome(null, null, true);

  /** A class that only serves its subclasses. */
  static final Outcome BASE = new Outcome(null, null, false);
}
