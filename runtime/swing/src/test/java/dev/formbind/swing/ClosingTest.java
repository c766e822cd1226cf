package dev.formbind.swing;

import static dev.formbind.swing.Card.ACTIVE;
import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.FILE;
import static dev.formbind.swing.Card.LINES;
import static dev.formbind.swing.Card.NAME;
import static dev.formbind.swing.Card.TIER;
import static dev.formbind.swing.Card.TIERS;
import static dev.formbind.swing.Screen.expect;
import static dev.formbind.swing.Screen.focus;
import static dev.formbind.swing.Screen.read;
import static dev.formbind.swing.Screen.run;
import static dev.formbind.swing.Screen.show;
import static dev.formbind.swing.Screen.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Form;
import dev.formbind.LoneField;
import dev.formbind.message.Phrase;
import dev.formbind.swing.look.Mark;
import dev.formbind.type.IntType;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Screen.class)
class ClosingTest {
  private static final Set<String> PROPERTIES =
      Set.of(
          "border",
          "borderPainted",
          "model",
          "editor",
          "renderer",
          "cellRenderer",
          "toolTipText",
          "enabled",
          "editable",
          "visible",
          "formatterFactory",
          "focusLostBehavior",
          "columnModel",
          "selectionMode",
          "columns",
          "minimum",
          "maximum",
          "keySelectionManager",
          "autoCreateColumnsFromModel",
          "surrendersFocusOnKeystroke");

  /** All that binding may change, of a component and of its text field. */
  private static Map<String, Object> state(JComponent control) throws Exception {
    Map<String, Object> state = new TreeMap<>();
    for (JComponent part : List.of(control, new SwingProbe(control).inner())) {
      // The context listens to its component, from when it is first asked for.
      AccessibleContext context = part.getAccessibleContext();
      String prefix = part.getClass().getSimpleName() + ".";
      for (PropertyDescriptor property :
          Introspector.getBeanInfo(part.getClass()).getPropertyDescriptors()) {
        if (property.getReadMethod() == null) {
          continue;
        }
        if (property.getName().endsWith("Listeners")) {
          state.put(
              prefix + property.getName(),
              ((Object[]) property.getReadMethod().invoke(part)).length);
        } else if (PROPERTIES.contains(property.getName())) {
          state.put(prefix + property.getName(), property.getReadMethod().invoke(part));
        }
      }
      state.put(prefix + "keys", part.getRegisteredKeyStrokes().length);
      state.put(prefix + "outline", Mark.frameOf(part).getClientProperty("JComponent.outline"));
      state.put(prefix + "name", context.getAccessibleName());
      state.put(prefix + "description", context.getAccessibleDescription());
    }
    return state;
  }

  @ParameterizedTest
  @EnumSource
  void everyControlIsLeftAsItWasAndLetsTheFormGo(Look look) {
    look.install();
    Controls controls = read(Controls::new);
    Map<JComponent, Map<String, Object>> before = new HashMap<>();
    run(
        () -> {
          for (JComponent control : controls.all.keySet()) {
            control.setToolTipText("own");
            before.put(control, state(control));
          }
        });
    WeakReference<Form<Card>> closed =
        read(
            () -> {
              Form<Card> form = controls.bind();
              Controls.failAll(form);
              form.field(TIER).setEnabled(false);
              form.field(ACTIVE).setVisible(false);
              form.close();
              return new WeakReference<>(form);
            });
    run(
        () -> {
          for (JComponent control : controls.all.keySet()) {
            Map<String, Object> after = state(control);
            before
                .get(control)
                .forEach((key, value) -> assertThat(after.get(key)).as(key).isEqualTo(value));
          }
        });
    expectCollected(closed);
    assertThat(controls.all).isNotEmpty();
  }

  @Test
  void aGeneratedPanelOnScreenLetsItsClosedFormGo() {
    SwingForm<Card> panel =
        read(
            () ->
                SwingForm.of(
                    new Card()
                        .with(LINES, List.of(new Card()))
                        .form(
                            NAME,
                            AGE,
                            TIER,
                            TIERS,
                            ACTIVE.withPage(Phrase.of("More")),
                            FILE,
                            LINES)));
    show(panel);
    expectCollected(
        read(
            () -> {
              Form<Card> form = panel.binding().form();
              Controls.failAll(form);
              form.close();
              return new WeakReference<>(form);
            }));
    assertThatThrownBy(panel::binding).hasMessageContaining("closed");
  }

  private static void expectCollected(WeakReference<?> form) {
    expect(
        () -> {
          System.gc();
          return form.get() == null;
        },
        true);
  }

  @Test
  void bindingOnAnotherThreadNamesTheRemedy() {
    Form<Card> form = new Card().form(NAME);
    assertThatThrownBy(() -> SwingBinding.of(form))
        .hasMessageContaining("SwingUtilities.invokeLater");
    SwingBinding<Card> binding = read(() -> SwingBinding.of(form));
    JTextField text = read(JTextField::new);
    assertThatThrownBy(() -> binding.bind(NAME, text))
        .hasMessageContaining("SwingUtilities.invokeLater");
  }

  @Test
  void aLoneFieldCanBeReplacedWhileShowing() {
    JTextField text = read(JTextField::new);
    LoneField<Integer> port = LoneField.of("Port", IntType.of(Integer.class), 8);
    run(() -> SwingBinding.attach(port, text));
    show(text);
    focus(text);
    type("x0");
    expect(port::value, 80);
    LoneField<String> word = LoneField.of("Word", NAME.type(), "a");
    run(
        () -> {
          port.close();
          SwingBinding.attach(word, text);
        });
    type("x0");
    expect(word::value, "ax");
  }
}
