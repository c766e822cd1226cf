package dev.formbind.jakarta.rehearsal;

import jakarta.validation.constraints.DecimalMin;

/** Always invalid, with a message that needs a bundle and an expression. */
public final class Rehearsal {
  @DecimalMin("1")
  int value;

  /** The only one there is to make. */
  public Rehearsal() {}
}
