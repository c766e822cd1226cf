/** Tests a form with no display, and proves an adapter for a toolkit. */
module dev.formbind.testkit {
  requires transitive dev.formbind;
  requires static org.jspecify;

  exports dev.formbind.testkit;
}
