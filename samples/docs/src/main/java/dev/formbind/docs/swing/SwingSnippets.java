package dev.formbind.docs.swing;

import dev.formbind.Form;
import dev.formbind.dialog.DialogOption;
import dev.formbind.swing.SwingBinding;
import dev.formbind.swing.SwingDialogs;
import dev.formbind.swing.SwingForm;
import java.awt.Window;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;

final class SwingSnippets {
  private SwingSnippets() {}

  static SwingBinding<Guest> bind(
      JTextField nameField, JSpinner ageSpinner, JCheckBox newsletterBox, Guest guest) {
    // snippet: swing-bind
    Form<Guest> form = GuestBinder.form();
    SwingBinding<Guest> binding =
        SwingBinding.of(form)
            .bind(GuestBinder.NAME, nameField)
            .bind(GuestBinder.AGE, ageSpinner)
            .bind(GuestBinder.NEWSLETTER, newsletterBox);
    form.load(guest);
    // end snippet
    return binding;
  }

  static Optional<Guest> ownDialog(
      SwingBinding<Guest> binding, JDialog dialog, JButton ok, JButton cancel, Guest guest) {
    // snippet: swing-dialog
    var life = binding.dialog(dialog, guest).ok(ok).cancel(cancel).confirmDiscard();
    dialog.setVisible(true);
    Optional<Guest> saved = life.result(); // if it is not modal, use life.onCommit
    // end snippet
    return saved;
  }

  static Optional<Guest> generated(Window owner, Guest guest) {
    // snippet: swing-edit
    Optional<Guest> saved = SwingDialogs.edit(owner, GuestBinder.form(), guest);
    // end snippet
    return saved;
  }

  static Optional<Guest> replaced(Window owner, Guest guest) {
    // snippet: swing-replace
    SwingForm<Guest> panel = SwingForm.of(GuestBinder.form());
    panel.replace(GuestBinder.AGE, new JSlider());
    Optional<Guest> saved = SwingDialogs.edit(owner, panel, guest, DialogOption.APPLY);
    // end snippet
    return saved;
  }
}
