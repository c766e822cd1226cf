package dev.formbind.swt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Field;
import dev.formbind.type.TextType;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class UnbindingTest extends Bench {
  private final Field<Map<String, Object>, String> name = add("name", TextType.string(), "Ada");
  private final Field<Map<String, Object>, String> city = add("city", TextType.string(), "Linz");

  @Test
  void aWidgetGoesToAnotherFieldOnlyOnceItIsUnbound() {
    Text text = make(Text::new, SWT.SINGLE);
    open(() -> binding.bind(name, text));
    Screen.run(
        () -> {
          assertThatThrownBy(() -> binding.bind(city, text)).hasMessageContaining("unbind()");
          binding.unbind();
          binding.bind(city, text);
          text.setText("Graz");
          assertThat(List.of(form.text(name), form.text(city))).containsExactly("Ada", "Graz");
        });
  }

  @Test
  void anOpenFormLetsAnUnboundCompositeGo() {
    open(() -> {});
    WeakReference<?> unbound =
        Screen.read(
            () -> {
              var panel = SwtForm.of(shell, form);
              panel.binding().unbind();
              panel.dispose();
              return new WeakReference<>(panel);
            });
    Screen.expect(
        () -> {
          System.gc();
          return unbound.get() == null;
        },
        true);
    holds(name, "Ada");
  }
}
