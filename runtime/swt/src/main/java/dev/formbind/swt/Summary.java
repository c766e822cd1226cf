package dev.formbind.swt;

import dev.formbind.Form;
import dev.formbind.FormListener;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.Status;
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
        text -> {
          if (!label.isDisposed()) {
            label.setText(Plain.text(text));
            label.setForeground(Sign.color(toneOf(binding.form(), text), label));
            label.requestLayout();
          }
        });
    undoOnClose(binding.form(), changes);
  }

  static Status.Tone toneOf(Form<?> form, String summary) {
    if (summary.isEmpty()) {
      return Status.Tone.NONE;
    }
    return form.shownProblems().stream()
            .anyMatch(problem -> problem.isError() && summary.contains(problem.message()))
        ? Status.Tone.ERROR
        : Status.Tone.WARNING;
  }

  private static <M> void undoOnClose(Form<M> form, Changes changes) {
    form.addListener(
        new FormListener<>() {
          @Override
          public void closed() {
            changes.undo();
          }
        });
  }
}
