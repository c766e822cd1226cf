/**
 * Formbind for SWT.
 *
 * <p>The module that holds SWT's classes is named after its platform. The empty {@code
 * org.eclipse.swt} comes with each of them, and to read one automatic module is to read them all.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // SWT has no other kind.
module dev.formbind.swt {
  requires transitive dev.formbind;
  requires transitive org.eclipse.swt;
  requires static org.jspecify;

  exports dev.formbind.swt;
}
