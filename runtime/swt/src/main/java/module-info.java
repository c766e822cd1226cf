/**
 * Formbind for SWT. SWT's own module is named after its platform, so the application requires it,
 * and this module finds it at run time.
 */
module dev.formbind.swt {
  requires transitive dev.formbind;
  requires static org.jspecify;

  exports dev.formbind.swt;
}
