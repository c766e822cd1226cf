package example;

import dev.formbind.Form;
import dev.formbind.swt.SwtDialogs;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Opens a dialog, and stands in for a person who gets the weight right at the second try. */
public final class Main {
  private static String refusal = "";

  private Main() {}

  public static void main(String[] args) {
    Display display = new Display();
    Form<Parcel> form = ParcelBinder.form(Locale.US);
    Parcel parcel =
        SwtDialogs.edit(
                null,
                form,
                new Parcel(1),
                panel -> {
                  Text weight = (Text) panel.control(ParcelBinder.WEIGHT);
                  display.asyncExec(() -> fillIn(form, weight));
                })
            .orElseThrow();
    System.out.println(refusal + " Stored " + parcel);
    display.dispose();
  }

  private static void fillIn(Form<Parcel> form, Text weight) {
    enter(weight, "31");
    refusal = form.problems().get(0).message();
    enter(weight, "2.5");
  }

  private static void enter(Text weight, String text) {
    weight.setText(text);
    weight.getShell().getDefaultButton().notifyListeners(SWT.Selection, null);
  }
}
