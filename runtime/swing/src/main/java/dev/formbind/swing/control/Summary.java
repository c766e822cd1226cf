package dev.formbind.swing.control;

import dev.formbind.adapter.Binding;
import dev.formbind.swing.change.Changes;
import dev.formbind.swing.look.Callout;
import dev.formbind.swing.look.Plain;
import dev.formbind.swing.look.Sign;
import javax.swing.Icon;
import javax.swing.JLabel;

/** A label that shows the problems which no control does. */
public final class Summary {
  private Summary() {}

  /** Takes the label over until the form is closed. */
  public static void install(Binding<?> binding, JLabel label) {
    Changes shown = new Changes();
    binding.summarize(
        (tone, lines) -> {
          shown.undo();
          if (lines.isEmpty()) {
            // A blank keeps the label's height, so that nothing moves when a problem comes.
            shown.set(label::getText, label::setText, " ");
            return;
          }

          shown.set(label::getText, label::setText, Plain.text(lines.replace('\n', ' ')));
          shown.set(label::getToolTipText, label::setToolTipText, Plain.tooltip(lines));
          shown.<Icon>set(label::getIcon, label::setIcon, Sign.of(tone, label));
          shown.set(label::getForeground, label::setForeground, Sign.color(tone));
          if (label.getUI().getPreferredSize(label).width > label.getWidth()) {
            Callout whole = new Callout(label);
            whole.show(tone, lines);
            shown.onUndo(whole::hide);
          }
        });
    binding.onClose(shown::undo);
  }
}
