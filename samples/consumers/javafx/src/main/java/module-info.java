/** A JavaFX application with a model that needs Hibernate Validator. */
module example {
  requires dev.formbind.jakarta;
  requires dev.formbind.javafx;
  requires org.hibernate.validator;

  opens example to
      dev.formbind.jakarta,
      org.hibernate.validator;
}
