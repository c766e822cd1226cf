package dev.formbind.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Filter;
import dev.formbind.annotation.FormView;
import java.util.Locale;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs what the processor writes for a Swing view. Its own tests cover each kind of control. */
class WiringTest {
  record Guest(@BindText(filter = Filter.ALPHA) String name, @BindInt(min = 18) int age) {}

  @FormView(Guest.class)
  static final class GuestView {
    final JTextField nameField = new JTextField(12);
    final JSpinner ageSpinner = new JSpinner();
  }

  @AfterEach
  void closeWindows() {
    Screen.disposeAll();
  }

  @Test
  void keysTypedIntoAWiredViewAreFilteredAndCommitted() {
    GuestView view = Screen.read(GuestView::new);
    Form<Guest> form =
        Screen.read(
            () ->
                WiringTest_GuestViewWiring.bind(view, WiringTest_GuestBinder.form(Locale.US))
                    .form());
    Screen.run(() -> form.load(new Guest("", 30)));
    Screen.show(view.nameField, view.ageSpinner);
    Screen.focus(view.nameField);
    Screen.type("a1b");
    Screen.expect(view.nameField::getText, "ab");
    Screen.run(() -> view.ageSpinner.setValue(view.ageSpinner.getNextValue()));
    assertThat(Screen.read(form::commit)).contains(new Guest("ab", 31));
  }
}
