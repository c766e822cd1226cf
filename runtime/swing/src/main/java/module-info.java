/** Binds Formbind's forms to Swing controls, and lays out Swing dialogs from them. */
module dev.formbind.swing {
  requires transitive dev.formbind;
  requires transitive java.desktop;
  requires static org.jspecify;

  exports dev.formbind.swing;
}
