package dev.formbind.swing;

import dev.formbind.Form;
import dev.formbind.dialog.DialogLife;
import dev.formbind.dialog.DialogOption;
import dev.formbind.layout.DialogButton;
import dev.formbind.layout.Layout;
import dev.formbind.swing.page.ButtonBar;
import dev.formbind.swing.page.Pages;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A modal dialog around a generated panel. */
final class GeneratedDialog<M> {
  private final Form<M> form;
  private final Pages<M> pages;
  private final JDialog dialog;
  private final ButtonBar bar;
  private final DialogLife<M, AbstractButton> life;
  private final @Nullable Component owner;
  private @Nullable Locale locale;

  GeneratedDialog(
      @Nullable Component owner, SwingForm<M> panel, M model, List<DialogOption> options) {
    this.owner = owner;
    form = panel.binding().form();
    pages = panel.pages();
    Window parent =
        owner == null
            ? null
            : owner instanceof Window window ? window : SwingUtilities.getWindowAncestor(owner);
    dialog = new JDialog(parent, Dialog.DEFAULT_MODALITY_TYPE);
    List<DialogButton> row =
        DialogButton.row(pages.isWizard(), options.contains(DialogOption.APPLY));
    bar = new ButtonBar(row);
    dialog.add(panel);
    dialog.add(bar.panel(), BorderLayout.PAGE_END);
    life = panel.binding().dialog(dialog, model);
    row.forEach(this::connect);
    if (options.contains(DialogOption.CONFIRM_DISCARD)) {
      life.confirmDiscard();
    }
    Runnable refresh = () -> refresh(panel, model);
    form.onChange(refresh);
    pages.onTurn(refresh);
    refresh.run();
  }

  Optional<M> run() {
    try {
      // Not pack(): X11 may report a size taller than the screen after the one that fits.
      dialog.addNotify();
      fitScreen();
      dialog.setLocationRelativeTo(owner);
      pages.focusFirst();
      dialog.setVisible(true);
      return life.result();
    } finally {
      dialog.dispose();
    }
  }

  private void connect(DialogButton kind) {
    JButton button = bar.get(kind);
    switch (kind) {
      case OK, FINISH -> life.ok(button);
      case APPLY -> life.apply(button);
      case CANCEL -> life.cancel(button);
      case BACK -> button.addActionListener(event -> pages.pager().back());
      case NEXT -> button.addActionListener(event -> pages.pager().next());
    }
  }

  private void refresh(SwingForm<M> panel, M model) {
    if (!form.locale().equals(locale)) {
      locale = form.locale();
      dialog.setTitle(Layout.titleOf(form, model));
      bar.setLocale(locale);
      bar.panel().applyComponentOrientation(panel.getComponentOrientation());
      if (dialog.isShowing() && dialog.getPreferredSize().width > dialog.getWidth()) {
        dialog.setSize(dialog.getPreferredSize().width, dialog.getHeight());
      }
    }
    if (pages.isWizard()) {
      boolean more = pages.pager().hasNext();
      bar.get(DialogButton.BACK).setEnabled(pages.pager().hasBack());
      bar.get(DialogButton.NEXT).setEnabled(more);
      bar.get(DialogButton.FINISH).setEnabled(!more);
      dialog
          .getRootPane()
          .setDefaultButton(bar.get(more ? DialogButton.NEXT : DialogButton.FINISH));
    }
  }

  private void fitScreen() {
    Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
    Dimension size = dialog.getPreferredSize();
    if (size.height > screen.height * 0.85) {
      size.height = (int) (screen.height * 0.85);
      size.width += new JScrollBar().getPreferredSize().width;
    }
    size.width = Math.min(size.width, screen.width);
    dialog.setMinimumSize(
        new Dimension(
            Math.min(
                size.width,
                Math.max(size.width * 3 / 4, bar.panel().getPreferredSize().width + 20)),
            Math.min(size.height, 200)));
    dialog.setSize(size);
    dialog.validate();
  }
}
