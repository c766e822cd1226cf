package dev.formbind.swing;

import javax.swing.UIManager;

/** The looks and feels that are tested. */
enum Look {
  METAL("javax.swing.plaf.metal.MetalLookAndFeel"),
  NIMBUS("javax.swing.plaf.nimbus.NimbusLookAndFeel"),
  FLAT_LIGHT("com.formdev.flatlaf.FlatLightLaf"),
  FLAT_DARK("com.formdev.flatlaf.FlatDarkLaf");

  private final String className;

  Look(String className) {
    this.className = className;
  }

  void install() {
    Screen.run(
        () -> {
          if (!UIManager.getLookAndFeel().getClass().getName().equals(className)) {
            UIManager.setLookAndFeel(className);
          }
        });
  }
}
