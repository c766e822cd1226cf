package dev.formbind.demo;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import javax.swing.LookAndFeel;
import javax.swing.plaf.metal.MetalLookAndFeel;

/** The looks that each sample is run and photographed in. */
public enum Look {
  LIGHT,
  DARK,
  METAL;

  LookAndFeel create() {
    return switch (this) {
      case LIGHT -> new FlatLightLaf();
      case DARK -> new FlatDarkLaf();
      case METAL -> new MetalLookAndFeel();
    };
  }
}
