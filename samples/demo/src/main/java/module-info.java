/** The sample models, and their Swing demos. */
module dev.formbind.demo {
  requires transitive dev.formbind.swing;
  requires com.formdev.flatlaf;
  requires static jakarta.validation;
  requires static org.jspecify;

  exports dev.formbind.demo.catalogue;
  exports dev.formbind.demo.customer;
}
