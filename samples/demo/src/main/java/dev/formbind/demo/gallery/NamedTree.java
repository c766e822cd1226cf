package dev.formbind.demo.gallery;

import static dev.formbind.demo.gallery.Exhibit.named;

import dev.formbind.Form;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.swing.SwingBinding;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** A dialog as a GUI builder would make it, bound by name to two forms that commit together. */
final class NamedTree {
  record Guest(@BindText(required = true) String name, @Bind boolean vegetarian) {}

  record Stay(@BindInt(min = 1, max = 14) int nights) {}

  private NamedTree() {}

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    JButton open = new JButton("Open the dialog");
    open.addActionListener(event -> open(exhibit));
    JButton misspelt = new JButton("Bind it");
    misspelt.addActionListener(event -> bindMisspelt(exhibit));
    exhibit.row("Two forms, bound by name", open);
    exhibit.row("A panel with a misspelt name", misspelt);
    return exhibit;
  }

  private static void open(Exhibit exhibit) {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab(
        "Guest",
        panel(
            new JLabel("Name"),
            named("nameField", new JTextField(16)),
            panel(named("vegetarianBox", new JCheckBox("Vegetarian")))));
    tabs.addTab("Stay", panel(new JLabel("Nights"), named("nightsSpinner", new JSpinner())));
    JButton ok = new JButton("OK");
    JButton cancel = new JButton("Cancel");
    JDialog dialog =
        new JDialog(
            SwingUtilities.getWindowAncestor(exhibit), "Booking", Dialog.DEFAULT_MODALITY_TYPE);
    dialog.add(tabs);
    dialog.add(panel(ok, cancel), BorderLayout.PAGE_END);

    try (Form<Guest> guest = NamedTree_GuestBinder.form();
        Form<Stay> stay = NamedTree_StayBinder.form()) {
      SwingBinding.of(stay).bindByName(dialog);
      SwingBinding.of(guest)
          .bindByName(dialog)
          .dialog(dialog, new Guest("Ada", false))
          .with(stay, new Stay(2))
          .ok(ok)
          .cancel(cancel);
      dialog.pack();
      dialog.setLocationRelativeTo(exhibit);
      dialog.setVisible(true);
      exhibit.say(guest.model().orElseThrow() + "\n" + stay.model().orElseThrow());
    }
  }

  private static void bindMisspelt(Exhibit exhibit) {
    try (Form<Stay> stay = NamedTree_StayBinder.form()) {
      SwingBinding.of(stay).bindByName(panel(named("nigthsSpinner", new JSpinner())));
    } catch (IllegalArgumentException e) {
      exhibit.say(String.valueOf(e.getMessage()));
    }
  }

  private static JPanel panel(Component... children) {
    JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 10, 10));
    List.of(children).forEach(panel::add);
    return panel;
  }
}
