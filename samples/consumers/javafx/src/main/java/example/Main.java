package example;

import dev.formbind.Form;
import dev.formbind.javafx.FxDialogs;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.stage.Window;

/** Opens a dialog, and stands in for a person who gets the address right at the second try. */
public final class Main {
  private static String refusal = "";

  private Main() {}

  public static void main(String[] args) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    Platform.startup(() -> Platform.runLater(Main::edit));
  }

  private static void edit() {
    Form<Bookmark> form = BookmarkBinder.form(Locale.US);
    Platform.runLater(() -> fillIn(form));
    Bookmark saved = FxDialogs.edit(null, form, new Bookmark("")).orElseThrow();
    System.out.println(refusal + " Stored " + saved);
    Platform.exit();
  }

  private static void fillIn(Form<Bookmark> form) {
    Parent root = Window.getWindows().get(0).getScene().getRoot();
    TextField address = (TextField) root.lookup(".text-field");
    Button ok =
        root.lookupAll(".button").stream()
            .map(Button.class::cast)
            .filter(Button::isDefaultButton)
            .findFirst()
            .orElseThrow();
    address.setText("nowhere");
    ok.fire();
    refusal = form.problems().get(0).message();
    address.setText("https://example.org");
    ok.fire();
  }
}
