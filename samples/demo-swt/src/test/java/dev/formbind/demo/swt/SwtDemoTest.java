package dev.formbind.demo.swt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.demo.catalogue.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwtDemoTest {
  private final Display display = Display.getDefault();
  private final List<String> titles = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "customer, Customer, name = Ada",
    "settings, Settings, fontSize = 13",
    "order, Order, address.city = Portland"
  })
  void okPrintsTheModel(String name, String title, String line) {
    whenOpen(shell -> shell.getDefaultButton().notifyListeners(SWT.Selection, null));

    assertThat(SwtDemo.edit(Sample.named(name))).contains("Committed:", line);
    assertThat(titles).containsExactly(title);
  }

  @Test
  void closingTheWizardPrintsThatNothingChanged() {
    whenOpen(shell -> {});

    assertThat(SwtDemo.edit(Sample.named("signup"))).isEqualTo("Cancelled. Nothing was changed.");
    assertThat(titles).containsExactly("Sign up");
  }

  /** The dialog's own event loop runs this. It closes a dialog that the action leaves open. */
  private void whenOpen(Consumer<Shell> action) {
    display.asyncExec(
        () -> {
          Shell shell =
              Arrays.stream(display.getShells()).filter(Shell::isVisible).findFirst().orElseThrow();
          titles.add(shell.getText());
          action.accept(shell);
          if (!shell.isDisposed()) {
            shell.close();
          }
        });
  }
}
