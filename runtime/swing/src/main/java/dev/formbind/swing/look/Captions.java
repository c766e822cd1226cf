package dev.formbind.swing.look;

import dev.formbind.layout.Caption;
import java.awt.event.KeyEvent;
import javax.swing.AbstractButton;
import javax.swing.JLabel;

/** Puts captions on components, with their mnemonics. */
public final class Captions {
  private Captions() {}

  /** Words a button. */
  public static void write(AbstractButton button, Caption caption) {
    Plain.of(button).setText(caption.text());
    button.setMnemonic(key(caption));
    button.setDisplayedMnemonicIndex(caption.mnemonic());
  }

  /** Words a label. */
  public static void write(JLabel label, Caption caption) {
    Plain.of(label).setText(caption.text());
    label.setDisplayedMnemonic(key(caption));
    label.setDisplayedMnemonicIndex(caption.mnemonic());
  }

  private static int key(Caption caption) {
    int at = caption.mnemonic();
    return at < 0 ? 0 : KeyEvent.getExtendedKeyCodeForChar(caption.text().charAt(at));
  }
}
