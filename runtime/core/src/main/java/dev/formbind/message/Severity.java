package dev.formbind.message;

/** Whether a problem blocks commit. */
public enum Severity {
  /** Blocks commit. */
  ERROR,
  /** Is shown, but does not block commit. */
  WARNING
}
