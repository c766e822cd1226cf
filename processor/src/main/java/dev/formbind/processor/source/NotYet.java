package dev.formbind.processor.source;

/** Something that a class depends on is missing, and another processor may yet supply it. */
public final class NotYet extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Ends the reading of a class for this round. */
  public NotYet() {
    super(null, null, false, false);
  }
}
