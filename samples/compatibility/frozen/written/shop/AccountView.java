package shop;

import dev.formbind.annotation.*;
import javax.swing.*;

@FormView(Account.class)
class AccountView {
  final JTextField loginField = new JTextField();
  final JSlider levelSlider = new JSlider();
  @BindTo("active") final JCheckBox on = new JCheckBox();
  final JComboBox<String> rankCombo = new JComboBox<>(new String[] {"Low", "High"});
}
