package example;

import dev.formbind.Form;
import dev.formbind.swing.SwingBinding;
import java.awt.EventQueue;
import java.util.Locale;
import javax.swing.JTextField;

/** Edits a customer through a Swing control. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    EventQueue.invokeAndWait(Main::edit);
  }

  private static void edit() {
    try (Form<Customer> form = CustomerBinder.form(Locale.US)) {
      JTextField age = new JTextField();
      SwingBinding.of(form).bind(CustomerBinder.AGE, age);
      form.load(new Customer("Ada", 20));
      age.setText("17");
      String refusal = form.problems().get(0).message();
      age.setText("36");
      System.out.println(refusal + " Stored " + form.commit().orElseThrow());
    }
  }
}
