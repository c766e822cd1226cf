package dev.formbind.testkit;

/** A key that types no character of its own. Later releases may add keys. */
public enum Key {
  /** Tab. */
  TAB,
  /** Backspace. */
  BACKSPACE,
  /** Delete. */
  DELETE,
  /** The left arrow. */
  LEFT,
  /** The right arrow. */
  RIGHT,
  /** The up arrow. */
  UP,
  /** The down arrow. */
  DOWN,
  /** Escape. */
  ESCAPE,
  /** Enter. */
  ENTER,
  /** The numeric keypad's decimal key, with Num Lock on. */
  KEYPAD_DECIMAL,
  /** The platform's shortcut for undo. */
  UNDO
}
