package dev.formbind.swing;

import dev.formbind.Form;
import dev.formbind.dialog.DialogLife;
import dev.formbind.dialog.DialogOption;
import dev.formbind.layout.DialogButton;
import dev.formbind.layout.Layout;
import dev.formbind.swing.look.Captions;
import dev.formbind.swing.look.Plain;
import dev.formbind.swing.page.Pages;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A modal dialog around a generated panel. */
final class GeneratedDialog<M> {
  private final Form<M> form;
  private final Pages<M> pages;
  private final JDialog dialog;
  private final JPanel bar = new JPanel(new BorderLayout());
  private final Map<DialogButton, AbstractButton> buttons;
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
    JPanel equal = new JPanel(new GridLayout(1, 0, 6, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(6, 14, 14, 14));
    bar.add(equal, BorderLayout.LINE_END);
    dialog.add(panel);
    dialog.add(bar, BorderLayout.PAGE_END);
    life = panel.binding().dialog(dialog, model);
    buttons =
        DialogButton.install(
            life,
            pages.pager(),
            options,
            () -> (JButton) equal.add(Plain.of(new JButton())),
            (button, action) -> button.addActionListener(event -> action.run()));
    pages.stretch(dialog);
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

  private void refresh(SwingForm<M> panel, M model) {
    if (!form.locale().equals(locale)) {
      locale = form.locale();
      dialog.setTitle(Layout.titleOf(form, model));
      buttons.forEach((kind, button) -> Captions.write(button, kind.caption(form.locale())));
      bar.applyComponentOrientation(panel.getComponentOrientation());
      if (dialog.isShowing() && dialog.getPreferredSize().width > dialog.getWidth()) {
        dialog.setSize(dialog.getPreferredSize().width, dialog.getHeight());
      }
    }
    if (pages.pager().isWizard()) {
      buttons.forEach(
          (kind, button) -> {
            button.setEnabled(kind.isEnabledIn(pages.pager()));
            if (kind.isDefaultIn(pages.pager())) {
              dialog.getRootPane().setDefaultButton((JButton) button);
            }
          });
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
    // The size first: a minimum would resize the window too, and X11 may report that size last.
    dialog.setSize(size);
    dialog.setMinimumSize(
        new Dimension(
            Math.min(size.width, Math.max(size.width * 3 / 4, bar.getPreferredSize().width + 20)),
            Math.min(size.height, 200)));
    dialog.validate();
  }
}
