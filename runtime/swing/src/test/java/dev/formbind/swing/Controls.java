package dev.formbind.swing;

import static dev.formbind.swing.Card.ACTIVE;
import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.LINES;
import static dev.formbind.swing.Card.NAME;
import static dev.formbind.swing.Card.SINCE;
import static dev.formbind.swing.Card.TIER;
import static dev.formbind.swing.Card.TIERS;

import dev.formbind.Form;
import dev.formbind.message.Message;
import dev.formbind.swing.Card.Tier;
import dev.formbind.swing.look.Mark;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import javax.swing.SpinnerDateModel;
import javax.swing.SpinnerNumberModel;

/** One component of every kind, and how each is bound. */
final class Controls {
  final Map<JComponent, Consumer<SwingBinding<Card>>> all = new LinkedHashMap<>();

  Controls() {
    add(new JTextField(12), (b, c) -> b.bind(NAME, c));
    add(new JPasswordField(), (b, c) -> b.bind(NAME, c));
    add(new JFormattedTextField(7), (b, c) -> b.bind(AGE, c));
    add(new JTextArea(2, 12), (b, c) -> b.bind(NAME, c));
    add(new JSpinner(new SpinnerNumberModel(1, 0, 500, 1)), (b, c) -> b.bind(AGE, c));
    add(new JSpinner(new SpinnerDateModel()), (b, c) -> b.bindDate(SINCE, c));
    add(new JSlider(), (b, c) -> b.bind(AGE, c));
    add(new JCheckBox("Active"), (b, c) -> b.bind(ACTIVE, c));
    add(new JComboBox<Tier>(), (b, c) -> b.bind(TIER, c));
    JComboBox<String> editable = new JComboBox<>(new String[] {"Eve"});
    editable.setEditable(true);
    add(editable, (b, c) -> b.bind(NAME, c));
    add(new JList<Tier>(), (b, c) -> b.bindChoices(TIERS, c));
    add(new JTable(2, 2), (b, c) -> b.bind(LINES, c));
  }

  private <C extends JComponent> void add(C component, BiConsumer<SwingBinding<Card>, C> bind) {
    if (component instanceof Scrollable && !(component instanceof JTextField)) {
      new JScrollPane(component).setPreferredSize(new Dimension(200, 64));
    }
    all.put(component, binding -> bind.accept(binding, component));
  }

  JPanel panel() {
    JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 16, 16));
    all.keySet().forEach(component -> panel.add(Mark.frameOf(component)));
    panel.setPreferredSize(new Dimension(660, 280));
    return panel;
  }

  Form<Card> bind() {
    Form<Card> form =
        new Card()
            .with(LINES, List.of(new Card()))
            .form(NAME, AGE, SINCE, ACTIVE, TIER, TIERS, LINES);
    SwingBinding<Card> binding = SwingBinding.of(form);
    all.values().forEach(bind -> bind.accept(binding));
    return form;
  }

  static void failAll(Form<Card> form) {
    form.schema()
        .fields()
        .forEach(field -> form.field(field).setProblem(Message.text("is not right")));
  }
}
