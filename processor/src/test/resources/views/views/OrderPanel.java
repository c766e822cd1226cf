package views;

import dev.formbind.adapter.ControlAdapter;
import dev.formbind.FieldState;
import dev.formbind.adapter.*;
import dev.formbind.annotation.*;
import java.util.List;
import javax.swing.*;

@FormView(value = Order.class, omit = {"note", "address.zip"})
@SuppressWarnings({"serial", "rawtypes"})
class OrderPanel extends BasePanel<Order.Tier> {
  static class Amount extends JSpinner {}

  static class Swatch implements ControlAdapter<String> {
    String shown;

    @Override public void attach(Link<String> link) {}
    @Override public void showValue(FieldState<String> field) { shown = field.text(); }
    @Override public void detach() {}
  }

  static class Shade extends JTextField implements ControlAdapter<String> {
    @Override public void attach(Link<String> link) {}
    @Override public void showValue(FieldState<String> field) { setText("<" + field.text() + ">"); }
    @Override public void detach() {}
  }

  Amount countSpinner = new Amount();
  JSlider countSlider = new JSlider();
  JSpinner dueSpinner = new JSpinner();
  JCheckBox paidCheckBox = new JCheckBox();
  @BindTo("paid") JCheckBox browsePaid = new JCheckBox();
  JRadioButton basic = new JRadioButton("Basic");
  JRadioButton gold = new JRadioButton("Gold");
  ButtonGroup wantedGroup = group(basic, gold);
  JComboBox oldCombo = new JComboBox();
  JComboBox<String> sizeCombo = new JComboBox<>(new String[] {"S", "M"});
  JRadioButton right = new JRadioButton("Right");
  @BindTo(value = "side", index = true) ButtonGroup sides = group(new JRadioButton("Left"), right);
  JRadioButton five = new JRadioButton("5");
  ButtonGroup starsGroup = group(new JRadioButton("1"), five);
  JList<Order.Extra> extrasList = new JList<>();
  @BindTo("gifts") JCheckBox wrap = new JCheckBox("Wrap");
  @BindTo("gifts") JCheckBox card = new JCheckBox("Card");
  List<JCheckBox> later = List.of(new JCheckBox("Wrap"), new JCheckBox("Card"));
  JCheckBox[] neverGroup = {new JCheckBox("Wrap"), new JCheckBox("Card")};
  JTextField logoField = new JTextField();
  JButton logoBrowseButton = new JButton();
  JTextField folder = new JTextField();
  @BindTo("folder") JButton pick = new JButton();
  private final JTextField addressCityField = new JTextField();
  JTable linesTable = new JTable();
  JButton linesAddButton = new JButton();
  @BindTo("lines") JButton removeLine = new JButton();
  JLabel status = new JLabel();
  @BindTo("action") JButton go = new JButton();
  Swatch colour = new Swatch();
  Shade shadeField = new Shade();

  // None of these is bound.
  JLabel name = new JLabel("Name:");
  private JLabel nameLabel;
  private JButton okButton;
  private JButton logoButton;
  private JPanel extras;
  private JProgressBar progress;
  private JTextArea note;
  private String paid;
  @BindTo(BindTo.NOTHING) private JTextField search;

  JTextField getAddressCityField() {
    return addressCityField;
  }

  private static ButtonGroup group(AbstractButton... buttons) {
    ButtonGroup group = new ButtonGroup();
    List.of(buttons).forEach(group::add);
    return group;
  }
}
