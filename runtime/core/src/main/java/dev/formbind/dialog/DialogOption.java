package dev.formbind.dialog;

/** What a generated dialog can have besides OK and Cancel. Later releases may add options. */
public enum DialogOption {
  /** An Apply button, which commits and stays. A wizard has none. */
  APPLY,
  /** A question before edits are thrown away. */
  CONFIRM_DISCARD
}
