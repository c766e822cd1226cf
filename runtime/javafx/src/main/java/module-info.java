/** Binds Formbind's forms to JavaFX controls, and lays out JavaFX dialogs from them. */
module dev.formbind.javafx {
  requires transitive dev.formbind;
  requires transitive javafx.controls;
  requires transitive javafx.graphics;
  requires java.desktop; // For the bell, which JavaFX lacks.
  requires static org.jspecify;

  exports dev.formbind.javafx;
}
