/** The annotations that describe a form on its model class. */
module dev.formbind.annotation {
  requires static org.jspecify;

  exports dev.formbind.annotation;
}
