/** The sample models on JavaFX. */
module dev.formbind.demo.javafx {
  requires dev.formbind.demo;
  requires dev.formbind.javafx;
  requires static org.jspecify;
}
