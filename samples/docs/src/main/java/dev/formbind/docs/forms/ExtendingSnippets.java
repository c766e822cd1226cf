package dev.formbind.docs.forms;

import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.LoneField;
import dev.formbind.Presenter;
import dev.formbind.Problem;
import dev.formbind.Property;
import dev.formbind.Schema;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.swing.SwingBinding;
import dev.formbind.type.IntType;
import java.awt.Color;
import java.util.prefs.Preferences;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/** Fields, controls and presenters of your own. */
final class ExtendingSnippets {
  private ExtendingSnippets() {}

  static Form<Preferences> preferences(Preferences node) {
    // snippet: extending-field
    Field<Preferences, Integer> port =
        Field.of(
            "port",
            IntType.of(int.class).withRange(1, 65535),
            Property.of(p -> p.getInt("port", 80), (p, value) -> p.putInt("port", value)));
    Form<Preferences> form = Schema.<Preferences>builder().add(port).build().form();
    form.load(node);
    // end snippet
    return form;
  }

  static void lone(JTextField zoomField) {
    // snippet: extending-lone
    LoneField<Integer> zoom = LoneField.of("Zoom", IntType.of(int.class).withRange(10, 400), 100);
    SwingBinding.attach(zoom, zoomField);
    System.out.println(zoom.value()); // the last valid value
    zoom.close(); // the text field is as it was
    // end snippet
  }

  static void present(SwingBinding<?> binding, JLabel statusBar) {
    // snippet: extending-presenter
    binding.presentWith(
        new Presenter() {
          @Override
          public void show(FieldState<?> field, @Nullable Problem problem) {
            statusBar.setText(problem == null ? "" : problem.message());
          }
        });
    // end snippet
  }

  // snippet: extending-control
  static final class ColorControl implements ControlAdapter<Color> {
    private final JColorChooser chooser;
    private @Nullable ChangeListener listener;

    ColorControl(JColorChooser chooser) {
      this.chooser = chooser;
    }

    @Override
    public void attach(Link<Color> link) {
      listener = event -> link.valueEdited(chooser.getColor());
      chooser.getSelectionModel().addChangeListener(listener);
    }

    @Override
    public void showValue(FieldState<Color> field) {
      chooser.setColor(field.get());
    }

    @Override
    public void detach() {
      chooser.getSelectionModel().removeChangeListener(listener);
    }
  }

  // end snippet
}
