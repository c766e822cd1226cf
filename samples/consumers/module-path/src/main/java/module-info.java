/** Needs neither JSpecify nor java.compiler, and opens nothing. */
module example {
  requires dev.formbind.swing;
}
