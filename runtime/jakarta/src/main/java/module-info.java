/** Runs the constraints that Formbind does not compile on the real Hibernate Validator. */
module dev.formbind.jakarta {
  requires transitive dev.formbind;
  requires transitive jakarta.validation;
  requires org.hibernate.validator;
  // Optional for Hibernate Validator, whose expression messages need it.
  requires jakarta.el;
  // To copy a model without running its constructor.
  requires jdk.unsupported;
  requires static org.jspecify;

  exports dev.formbind.jakarta;

  opens dev.formbind.jakarta.rehearsal to
      org.hibernate.validator;
}
