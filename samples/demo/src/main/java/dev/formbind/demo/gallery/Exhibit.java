package dev.formbind.demo.gallery;

import dev.formbind.FieldState;
import dev.formbind.FieldType;
import dev.formbind.Form;
import dev.formbind.Subscription;
import dev.formbind.demo.report.Report;
import dev.formbind.swing.SwingForm;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** One tab: controls above, switches that change them while they show, and what was stored. */
@SuppressWarnings("serial") // Never serialized.
final class Exhibit extends JPanel {
  private final JPanel rows = new JPanel(new GridBagLayout());
  private final JPanel switches = new JPanel(new GridLayout(0, 2));
  private final JPanel footer = new JPanel(new BorderLayout(8, 8));
  private final JTextArea output = new JTextArea(3, 50);

  Exhibit() {
    super(new BorderLayout());
    rows.setBorder(BorderFactory.createEmptyBorder(8, 10, 0, 10));
    output.setName("output");
    output.setEditable(false);
    output.setLineWrap(true);
    output.setWrapStyleWord(true);
    footer.setBorder(BorderFactory.createEmptyBorder(8, 14, 14, 14));
    footer.add(switches, BorderLayout.PAGE_START);
    footer.add(new JScrollPane(output));
    add(rows, BorderLayout.PAGE_START);
    add(footer, BorderLayout.PAGE_END);
  }

  /** Shows a generated panel below the rows, with a button that commits it. */
  <M> SwingForm<M> generate(Form<M> form, M model) {
    SwingForm<M> panel = SwingForm.of(form);
    add(panel);
    edit(form, model);
    return panel;
  }

  /** Loads a form, and adds a button that commits it. */
  <M> void edit(Form<M> form, M model) {
    form.load(model);
    JButton store = new JButton("Store");
    store.addActionListener(
        event ->
            say(
                form.commit()
                    .map(stored -> "Stored: " + String.join("; ", Report.of(form.schema(), stored)))
                    .orElse("Nothing was stored.")));
    JPanel corner = new JPanel(new BorderLayout());
    corner.add(store, BorderLayout.PAGE_END);
    footer.add(corner, BorderLayout.LINE_END);
  }

  /** Adds a row of controls, laid out by hand. */
  void row(String label, JComponent... controls) {
    JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 3));
    for (JComponent control : controls) {
      line.add(control instanceof JList<?> ? new JScrollPane(control) : control);
    }
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(2, 4, 2, 0);
    rows.add(new JLabel(label), cell);
    cell.weightx = 1;
    cell.gridwidth = GridBagConstraints.REMAINDER;
    rows.add(line, cell);
  }

  /** Adds a check box that makes a change, which returns the way to undo it. */
  void option(String text, Supplier<Subscription> change) {
    JCheckBox box = new JCheckBox(text);
    Deque<Subscription> made = new ArrayDeque<>();
    box.addItemListener(
        event -> {
          if (box.isSelected()) {
            made.push(change.get());
          } else {
            made.pop().close();
          }
        });
    switches.add(box);
  }

  /** Adds a check box that gives a field another type. */
  <V> void option(String text, FieldState<V> field, UnaryOperator<FieldType<V>> change) {
    option(
        text,
        () -> {
          FieldType<V> before = field.type();
          field.setType(change.apply(before));
          return () -> field.setType(before);
        });
  }

  void say(String text) {
    output.setText(text);
    output.setCaretPosition(0);
  }

  static <C extends Component> C named(String name, C component) {
    component.setName(name);
    return component;
  }
}
