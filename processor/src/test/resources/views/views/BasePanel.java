package views;

import dev.formbind.annotation.BindTo;
import javax.swing.*;

@SuppressWarnings("serial")
class BasePanel<T> extends JPanel {
  protected JTextField nameField = new JTextField();
  @BindTo("tier") JComboBox<T> level = new JComboBox<>();
}
