package dev.formbind.benchmarks.cold;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;

/** The plainest dialog for a customer: labels, fields, OK and Cancel. It judges only on OK. */
final class HandWrittenDialog {
  private static final List<String> LABELS =
      List.of(
          "First name",
          "Last name",
          "Email",
          "Street",
          "City",
          "Postcode",
          "Age",
          "Children",
          "Height",
          "Score",
          "Credit");

  // The whole numbers get spinners, as they do in the generated dialog.
  private static final int FIRST_SPINNER = 6;
  private static final int SPINNERS = 4;

  private HandWrittenDialog() {}

  static void edit(Customer customer) {
    Screen screen = new Screen();
    Contender.Editor editor =
        Contenders.named(Contenders.HAND_WRITTEN, Locale.getDefault()).open(screen, customer);
    JPanel fields = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(4, 8, 4, 8);
    List<JTextField> texts = new ArrayList<>();
    for (int i = 0; i < LABELS.size(); i++) {
      JTextField text;
      JComponent control;
      if (i >= FIRST_SPINNER && i < FIRST_SPINNER + SPINNERS) {
        JSpinner spinner = new JSpinner();
        spinner.setValue(Integer.valueOf(screen.texts.get(i).get()));
        text = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
        text.setColumns(6);
        control = spinner;
      } else {
        text = new JTextField(screen.texts.get(i).get(), 24);
        control = text;
      }
      JLabel label = new JLabel(LABELS.get(i));
      label.setLabelFor(text);
      texts.add(text);
      cell.gridy = i;
      fields.add(label, cell);
      fields.add(control, cell);
    }
    JCheckBox newsletter = new JCheckBox("Newsletter", screen.newsletter.get());
    cell.gridx = 1;
    cell.gridy = LABELS.size();
    fields.add(newsletter, cell);

    JDialog dialog = new JDialog();
    JButton ok = new JButton("OK");
    JButton cancel = new JButton("Cancel");
    ok.addActionListener(
        event -> {
          for (int i = 0; i < texts.size(); i++) {
            screen.texts.get(i).set(texts.get(i).getText());
            texts.get(i).setToolTipText(screen.texts.get(i).error());
          }
          screen.newsletter.set(newsletter.isSelected());
          if (editor.commit()) {
            dialog.dispose();
          }
        });
    cancel.addActionListener(event -> dialog.dispose());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING));
    buttons.add(ok);
    buttons.add(cancel);
    dialog.add(fields, BorderLayout.CENTER);
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.getRootPane().setDefaultButton(ok);
    dialog.setTitle("Customer");
    dialog.setModal(true);
    dialog.pack();
    dialog.setLocationRelativeTo(null);
    dialog.setVisible(true);
  }
}
