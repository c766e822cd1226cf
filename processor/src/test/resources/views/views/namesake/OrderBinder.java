package views.namesake;

import dev.formbind.annotation.*;
import javax.swing.*;

/** Has the name of its model's binder, whose package is named like a parameter of the wiring. */
@FormView(form.Order.class)
public class OrderBinder {
  public final JTextField name = new JTextField();
}
