package dev.formbind.swt;

import dev.formbind.Form;
import dev.formbind.dialog.DialogLife;
import dev.formbind.dialog.DialogOption;
import dev.formbind.layout.DialogButton;
import dev.formbind.layout.Layout;
import dev.formbind.swt.page.Grids;
import dev.formbind.swt.page.Pages;
import dev.formbind.swt.window.DisplayThread;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A modal shell around a generated composite. */
final class GeneratedDialog<M> {
  private final Shell shell;
  private final Form<M> form;
  private final M model;
  private final Pages<M> pages;
  private final Composite bar;
  private final Map<DialogButton, Button> buttons;
  private final DialogLife<M, Button> life;
  private @Nullable Locale locale;

  GeneratedDialog(Shell shell, SwtForm<M> panel, M model, List<DialogOption> options) {
    this.shell = shell;
    this.model = model;
    form = panel.binding().form();
    pages = panel.pages();
    shell.setLayout(Grids.layout(1, 0, 0));
    Grids.fill(panel, true);
    life = panel.binding().dialog(shell, model);
    bar = Grids.composite(shell, 1, Grids.MARGIN, 6);
    bar.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
    buttons =
        DialogButton.install(
            life,
            pages.pager(),
            options,
            this::addButton,
            (button, action) -> button.addListener(SWT.Selection, event -> action.run()));
    GridLayout row = (GridLayout) bar.getLayout();
    row.numColumns = buttons.size();
    row.makeColumnsEqualWidth = true;
    pages.stretch(shell);
    pages.onRefresh(this::refresh);
    refresh();
  }

  Optional<M> run() {
    pages.layOut();
    place();
    shell.open();
    if (!shell.isDisposed()) {
      pages.focusFirst();
      DisplayThread.runUntil(shell.getDisplay(), shell::isDisposed);
    }
    // The shell may have gone with its owner, which in live mode must put the model back too.
    if (!form.isClosed()) {
      form.revert();
    }
    return life.result();
  }

  private Button addButton() {
    Button button = new Button(bar, SWT.PUSH);
    Grids.fill(button, false).minimumWidth = 88;
    return button;
  }

  private void refresh() {
    if (!form.locale().equals(locale)) {
      locale = form.locale();
      reword(form.locale());
    }
    if (pages.pager().isWizard()) {
      buttons.forEach(
          (kind, button) -> {
            button.setEnabled(kind.isEnabledIn(pages.pager()));
            if (kind.isDefaultIn(pages.pager())) {
              shell.setDefaultButton(button);
            }
          });
    }
  }

  private void reword(Locale language) {
    shell.setText(Layout.titleOf(form, model));
    int direction = Pages.orientation(language);
    if (shell.getOrientation() != direction) {
      shell.setOrientation(direction);
      pages.layOut();
    }
    buttons.forEach((kind, button) -> button.setText(kind.caption(language).marked('&')));
    shell.layout(true, true);
    if (shell.getVisible()) {
      Point size = shell.getSize();
      shell.setSize(Math.max(size.x, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), size.y);
    }
  }

  /** Over the owner, and within the screen. */
  private void place() {
    Composite owner = shell.getParent();
    Rectangle screen = (owner == null ? shell : owner).getMonitor().getClientArea();
    Rectangle over = owner == null ? screen : owner.getBounds();
    Point wanted = shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    int width = Math.min(wanted.x, screen.width);
    int height = Math.min(wanted.y, screen.height * 85 / 100);
    shell.setMinimumSize(
        Math.min(width, Math.max(width * 3 / 4, bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)),
        Math.min(height, 200));
    shell.setBounds(
        within(over.x + (over.width - width) / 2, screen.x, screen.width - width),
        within(over.y + (over.height - height) / 2, screen.y, screen.height - height),
        width,
        height);
  }

  private static int within(int position, int start, int slack) {
    return Math.max(start, Math.min(position, start + slack));
  }
}
