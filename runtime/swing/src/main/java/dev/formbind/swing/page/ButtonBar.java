package dev.formbind.swing.page;

import dev.formbind.layout.Caption;
import dev.formbind.layout.DialogButton;
import dev.formbind.swing.look.Plain;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;

/** The buttons of a generated dialog, equally wide and in the platform's order. */
public final class ButtonBar {
  private static final List<DialogButton> WITH_MNEMONICS =
      List.of(DialogButton.BACK, DialogButton.NEXT, DialogButton.FINISH);

  private final Map<DialogButton, JButton> buttons = new EnumMap<>(DialogButton.class);
  private final JPanel panel = new JPanel(new BorderLayout());

  /** Makes the buttons, with no text yet. */
  public ButtonBar(List<DialogButton> row) {
    JPanel equal = new JPanel(new GridLayout(1, 0, 6, 0));
    for (DialogButton kind : row) {
      JButton button = Plain.of(new JButton());
      buttons.put(kind, button);
      equal.add(button);
    }
    panel.setBorder(BorderFactory.createEmptyBorder(6, 14, 14, 14));
    panel.add(equal, BorderLayout.LINE_END);
  }

  /** The texts that get their mnemonics before a wizard's labels do. */
  static List<String> mnemonicTexts(Locale locale) {
    return WITH_MNEMONICS.stream().map(kind -> kind.text(locale)).toList();
  }

  /** The bar. */
  public JPanel panel() {
    return panel;
  }

  /** One of the buttons that the bar was made with. */
  public JButton get(DialogButton kind) {
    return Objects.requireNonNull(buttons.get(kind));
  }

  /** Words the buttons in a language. */
  public void setLocale(Locale locale) {
    List<Caption> captions = Caption.withMnemonics(mnemonicTexts(locale));
    buttons.forEach(
        (kind, button) -> {
          button.setText(kind.text(locale));
          int index =
              WITH_MNEMONICS.contains(kind)
                  ? captions.get(WITH_MNEMONICS.indexOf(kind)).mnemonic()
                  : -1;
          button.setMnemonic(
              index < 0 ? 0 : KeyEvent.getExtendedKeyCodeForChar(button.getText().charAt(index)));
          button.setDisplayedMnemonicIndex(index);
        });
  }
}
