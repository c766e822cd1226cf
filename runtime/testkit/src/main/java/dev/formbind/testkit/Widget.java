package dev.formbind.testkit;

/**
 * A kind of widget that the {@link AdapterContract} asks a driver for. Later releases may add
 * kinds.
 */
public enum Widget {
  /** One line of text. */
  TEXT,
  /** Several lines of text. */
  TEXT_AREA,
  /** One line of hidden text. */
  PASSWORD,
  /** A combo box that can be typed in, bound to a text field. */
  EDITABLE_COMBO,
  /** A spinner that can be typed in, bound to a whole number. */
  SPINNER,
  /** A slider, bound to a whole number. */
  SLIDER,
  /** A check box. */
  CHECK_BOX,
  /** One choice, as a combo box. */
  COMBO,
  /** One choice, as a radio button for each option that the field starts with. */
  RADIO_GROUP,
  /** One choice, as a list. */
  LIST,
  /** A set of choices, as a list. */
  MULTI_LIST,
  /** A set of choices, as a check box for each option that the field starts with. */
  CHECK_BOXES,
  /** Text that is only shown. */
  LABEL,
  /** The toolkit's date picker or date spinner, bound to a {@code LocalDate}. */
  DATE,
  /** A table, bound to a list of models. */
  TABLE
}
