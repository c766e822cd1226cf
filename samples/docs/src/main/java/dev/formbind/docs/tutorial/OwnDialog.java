package dev.formbind.docs.tutorial;

// snippet: tutorial-dialog
import dev.formbind.Form;
import dev.formbind.swing.SwingBinding;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

public final class OwnDialog {
  private OwnDialog() {}

  public static void main(String[] args) {
    SwingUtilities.invokeLater(OwnDialog::show); // controls are bound on Swing's thread
  }

  static void show() {
    var guest = new JTextField(20);
    var beds = new JSpinner();
    var arrival = new JTextField();
    var departure = new JTextField();
    var ok = new JButton("Book");
    var cancel = new JButton("Cancel");

    var panel = new JPanel(new GridLayout(0, 2, 8, 8));
    panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
    panel.add(new JLabel("Guest"));
    panel.add(guest);
    panel.add(new JLabel("Beds"));
    panel.add(beds);
    panel.add(new JLabel("Arrival"));
    panel.add(arrival);
    panel.add(new JLabel("Departure"));
    panel.add(departure);
    panel.add(cancel);
    panel.add(ok);
    var dialog = new JDialog();
    dialog.setModal(true);
    dialog.add(panel);
    dialog.pack();

    try (Form<Stay> form = StayBinder.form()) {
      SwingBinding.of(form)
          .bind(StayBinder.GUEST, guest)
          .bind(StayBinder.BEDS, beds)
          .bind(StayBinder.ARRIVAL, arrival)
          .bind(StayBinder.DEPARTURE, departure)
          .dialog(dialog, Stay.tonight())
          .ok(ok)
          .cancel(cancel)
          .onCommit(System.out::println);
      dialog.setVisible(true);
    }
  }
}
// end snippet
