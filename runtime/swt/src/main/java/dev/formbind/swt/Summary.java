package dev.formbind.swt;

import dev.formbind.adapter.Binding;
import dev.formbind.swt.change.Changes;
import dev.formbind.swt.look.Plain;
import dev.formbind.swt.look.Sign;
import org.eclipse.swt.widgets.Label;

/** The problems that no widget shows, on a label of the application's. */
final class Summary {
  private Summary() {}

  static void install(Binding<?> binding, Label label) {
    Changes changes = new Changes();
    changes.keep(label, label.getText(), label::setText);
    changes.keep(label, label.getForeground(), label::setForeground);
    binding.summarize(
        (tone, text) -> {
          if (!label.isDisposed()) {
            label.setText(Plain.text(text));
            label.setForeground(Sign.color(tone, label));
            label.requestLayout();
          }
        });
    binding.onClose(changes::undo);
  }
}
