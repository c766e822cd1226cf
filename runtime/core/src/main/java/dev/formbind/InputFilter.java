package dev.formbind;

/**
 * Judges keys, pastes and drops before they reach a control. It is not asked about deletions or
 * loaded values. One instance serves many controls, so it should keep no state.
 *
 * <p>Refuse only what can never belong in the field. What is merely wrong for now is for a {@link
 * FieldValidator} to report, because dropping a key changes the value.
 */
@FunctionalInterface
public interface InputFilter {
  /** Accepts, refuses or rewrites one edit. */
  Verdict filter(Edit edit);
}
