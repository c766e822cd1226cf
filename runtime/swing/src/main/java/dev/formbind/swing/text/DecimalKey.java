package dev.formbind.swing.text;

import dev.formbind.FieldState;
import java.awt.Component;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;

/** Has the keypad's decimal key type the field's separator, whatever the keyboard layout says. */
public final class DecimalKey extends KeyAdapter {
  private final FieldState<?> field;
  private boolean pressed;

  DecimalKey(FieldState<?> field) {
    this.field = field;
  }

  /** Tells a component of a key that was pressed elsewhere and will be typed into it. */
  public static void forward(KeyEvent press, Component to) {
    for (KeyListener listener : to.getKeyListeners()) {
      if (listener instanceof DecimalKey key) {
        key.keyPressed(press);
      }
    }
  }

  @Override
  public void keyPressed(KeyEvent event) {
    pressed =
        event.getKeyCode() == KeyEvent.VK_DECIMAL
            || event.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD;
  }

  @Override
  public void keyTyped(KeyEvent event) {
    if (pressed && (event.getKeyChar() == '.' || event.getKeyChar() == ',')) {
      String separator = field.type().decimalKey(field.form().locale());
      if (!separator.isEmpty()) {
        event.setKeyChar(separator.charAt(0));
      }
    }
    pressed = false;
  }
}
