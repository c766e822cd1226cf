package views;

import dev.formbind.annotation.*;
import java.math.BigDecimal;
import java.util.*;
import javax.swing.*;

/** Buttons that serve other controls, and a public view of a model that is not public. */
@FormView(Roles.Model.class)
public class Roles {
  static class Model {
    @BindText String file;
    @BindText String title;
    @Bind(options = {"a", "b"}) String letter;
    @Bind java.io.File typed;
    @Bind java.io.File picked;
    @BindDecimal BigDecimal share;
    @BindList List<Order.Line> plain;
    @BindList List<Order.Line> update;
    @Bind Set<Order.Extra> one;
  }

  JTextField file;
  @BindTo("file") JButton browseForIt;
  JTextField title;
  @BindTo("title") JButton heading;
  JTextField letter;
  @BindTo("letter") JButton initial;
  JTextField typed;
  JButton typedButton;
  @BindTo("typed") JLabel shown;
  JComboBox<java.io.File> picked;
  JButton pickedBrowse;
  JTextField share;
  @BindTo("share") JProgressBar bar;
  JTable plain;
  JTable update;
  JButton updateup;
  JButton updatedownbutton;
  @BindTo("update") JButton addOrRemove;
  @BindTo("one") JCheckBox only;
  @BindTo("one") JButton summary;
  @SuppressWarnings("rawtypes") List raw;
  int count;
}
