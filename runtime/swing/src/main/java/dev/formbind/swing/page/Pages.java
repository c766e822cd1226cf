package dev.formbind.swing.page;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.Status;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.look.Hold;
import dev.formbind.swing.change.Changes;
import dev.formbind.swing.look.Plain;
import dev.formbind.swing.look.Sign;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.ComponentOrientation;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTabbedPane;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * A form's pages in a panel: one alone, tabs, or the steps of a wizard.
 *
 * @param <M> the model
 */
public final class Pages<M> {
  private final Binding<M> binding;
  private final Form<M> form;
  private final Layout<M> layout;
  private final JPanel panel;
  private final Pager<M> pager;
  private final List<PageView<M>> views = new ArrayList<>();
  private final List<Runnable> turnListeners = new ArrayList<>();
  private final Changes changes = new Changes();
  private final Hold hold = new Hold(EventQueue::invokeLater);
  private final JLabel stepTitle = Plain.label("");
  private final JLabel progress = Plain.label("");
  private @Nullable JTabbedPane tabs;
  private @Nullable JPanel cards;
  private @Nullable Locale locale;
  private @Nullable Stretch stretch;
  private boolean stale = true;

  /** Makes and binds every control, in a panel with a border layout. */
  public Pages(Binding<M> binding, JPanel panel) {
    this.panel = panel;
    this.binding = binding;
    form = binding.form();
    layout = Layout.of(form.schema());
    pager = Pager.of(binding, layout, this::turned);
    List<Sheet> sheets = new ArrayList<>();
    for (Layout.Page<M> page : layout.pages()) {
      views.add(new PageView<>(binding, page, new Sheet(sheets, hold), () -> stale = true));
    }
    if (pager.isWizard()) {
      addSteps();
    } else if (views.size() > 1) {
      addTabs();
    } else {
      panel.add(views.get(0).component());
    }
    showPage();
    watchWhileShowing();
    views.forEach(view -> view.followGrowth(changes));
    // Once for each change to the form, however many of its fields that touched.
    binding.onChange(this::refresh);
    refresh();
  }

  /** Which page is on show. */
  public Pager<M> pager() {
    return pager;
  }

  /** What keeps the layout still during a click. */
  public Hold hold() {
    return hold;
  }

  /** The row of a field. */
  @SuppressWarnings("unchecked") // A row has its own field's type.
  public <V> Row<V> row(Field<M, V> field) {
    int page = layout.pageOf(form.field(field).definition());
    return (Row<V>) views.get(page).rows().get(layout.pages().get(page).fields().indexOf(field));
  }

  /** Calls back after each turn of the page. */
  public void onTurn(Runnable listener) {
    turnListeners.add(listener);
  }

  /** Has a dialog around the pages grow when they need room. */
  public void stretch(Window window) {
    Stretch made = new Stretch(window, hold, views, pager);
    stretch = made;
    // A long summary takes its room from the pages.
    binding.summarize((tone, lines) -> made.later());
  }

  /** Focuses the first control of the page on show. */
  public void focusFirst() {
    pager.firstInput().ifPresent(field -> row(field).focusControl());
  }

  /** Lets go of the form. */
  public void close() {
    changes.undo();
  }

  private void addTabs() {
    JTabbedPane pane = new JTabbedPane();
    tabs = pane;
    views.forEach(view -> pane.addTab("", view.component()));
    changes.<ChangeListener>listen(
        pane::addChangeListener,
        pane::removeChangeListener,
        event -> pager.show(pane.getSelectedIndex()));
    panel.add(pane);
  }

  private void addSteps() {
    cards = new JPanel(new CardLayout());
    for (int i = 0; i < views.size(); i++) {
      cards.add(views.get(i).component(), Integer.toString(i));
    }
    stepTitle.setFont(
        stepTitle.getFont().deriveFont(Font.BOLD, stepTitle.getFont().getSize2D() * 1.3f));
    progress.setFont(Plain.bodyFont());
    JPanel titles = new JPanel(new BorderLayout(12, 0));
    titles.setBorder(BorderFactory.createEmptyBorder(12, 14, 10, 14));
    titles.add(stepTitle);
    titles.add(progress, BorderLayout.LINE_END);
    JPanel header = new JPanel(new BorderLayout());
    header.add(titles);
    header.add(new JSeparator(), BorderLayout.PAGE_END);
    panel.add(header, BorderLayout.PAGE_START);
    panel.add(cards);
  }

  /** Only while on screen, or the toolkit would keep a form that nobody closed. */
  private void watchWhileShowing() {
    Changes showing = new Changes();
    changes.onUndo(hold::drop);
    changes.onUndo(showing::undo);
    changes.<HierarchyListener>listen(
        panel::addHierarchyListener,
        panel::removeHierarchyListener,
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            showing.undo();
            if (panel.isShowing()) {
              followFocus(showing);
              Clicks.watch(panel, hold, showing);
            }
          }
        });
  }

  /** Swing does not scroll to the control that Tab reaches. */
  private void followFocus(Changes showing) {
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    PropertyChangeListener scroll =
        event -> {
          if (event.getNewValue() instanceof Component focused
              && !(EventQueue.getCurrentEvent() instanceof FocusEvent gain
                  && gain.getCause() == FocusEvent.Cause.MOUSE_EVENT)) {
            views.get(pager.index()).scrollTo(focused);
          }
        };
    focus.addPropertyChangeListener("permanentFocusOwner", scroll);
    showing.onUndo(() -> focus.removePropertyChangeListener("permanentFocusOwner", scroll));
  }

  private void showPage() {
    if (tabs != null) {
      tabs.setSelectedIndex(pager.index());
    } else if (cards != null) {
      ((CardLayout) cards.getLayout()).show(cards, Integer.toString(pager.index()));
    }
  }

  private void turned() {
    showPage();
    stale = true;
    refresh();
    turnListeners.forEach(Runnable::run);
    if (cards != null) {
      focusFirst();
    }
  }

  private void refresh() {
    if (!stale) {
      return;
    }
    stale = false;
    if (stretch != null) {
      stretch.later();
    }
    Locale now = form.locale();
    if (!now.equals(locale)) {
      locale = now;
      panel.applyComponentOrientation(
          Layout.isRightToLeft(now)
              ? ComponentOrientation.RIGHT_TO_LEFT
              : ComponentOrientation.LEFT_TO_RIGHT);
      panel.revalidate();
    }

    for (int i = 0; i < views.size(); i++) {
      views.get(i).refresh(pager, i);
      if (tabs != null) {
        refreshTab(tabs, i);
      }
    }
    if (pager.isWizard()) {
      stepTitle.setText(pager.title(pager.index()));
      progress.setText(pager.progress());
    }
  }

  private void refreshTab(JTabbedPane pane, int page) {
    Problem error = pager.firstError(page);
    pane.setTitleAt(page, Plain.text(pager.title(page)));
    // With no error the sign is blank but keeps its room, so that the tabs stay where they are.
    Sign sign = Sign.of(error == null ? Status.Tone.NONE : Status.Tone.ERROR, pane);
    if (!sign.equals(pane.getIconAt(page))) {
      pane.setIconAt(page, sign);
    }
    pane.setToolTipTextAt(page, error == null ? null : Plain.tooltip(error.message()));
    pane.setEnabledAt(page, pager.isOnShow(page));
  }
}
