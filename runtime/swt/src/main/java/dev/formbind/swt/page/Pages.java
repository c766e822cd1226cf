package dev.formbind.swt.page;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.adapter.Binding;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.look.Hold;
import dev.formbind.swt.change.Changes;
import dev.formbind.swt.look.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A form's pages in a composite: one alone, tabs, or the steps of a wizard. No widget refers to the
 * form once it is closed.
 *
 * @param <M> the model
 */
public final class Pages<M> {

  private final Binding<M> binding;
  private final Form<M> form;
  private final Layout<M> layout;
  private final Composite root;
  private final Composite holder;
  private final Pager<M> pager;
  private final List<PageView<M>> views = new ArrayList<>();
  private final Changes changes = new Changes();
  private final Hold hold;
  private final Runnable refreshViews = this::refreshViews;
  private @Nullable Tabs tabs;
  private @Nullable Label stepTitle;
  private @Nullable Label progress;
  private @Nullable Locale locale;
  private Runnable onRefresh = () -> {};
  private @Nullable Stretch stretch;
  private boolean stale = true;

  /** Makes and binds every widget, in a composite whose grid has one column. */
  public Pages(Binding<M> binding, Composite root) {
    this.root = root;
    this.binding = binding;
    hold = new Hold(root.getDisplay()::asyncExec);
    Clicks.watch(root, hold, changes);
    form = binding.form();
    layout = Layout.of(form.schema());
    pager = Pager.of(binding, layout, this::turned);
    if (pager.isWizard()) {
      Composite header = Grids.composite(root, 2, Grids.MARGIN, Grids.MARGIN);
      Grids.fill(header, false);
      stepTitle = Grids.heading(header, 3);
      Grids.fill(stepTitle, false);
      progress = new Label(header, SWT.NONE);
      Grids.fill(new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL), false);
    }
    if (pager.isWizard() || layout.pages().size() == 1) {
      holder = new Composite(root, SWT.NONE);
      holder.setLayout(new StackLayout());
    } else {
      tabs = new Tabs(root, pager, changes);
      holder = tabs.folder();
    }
    Grids.fill(holder, true);
    for (Layout.Page<M> page : layout.pages()) {
      views.add(new PageView<>(binding, page, holder, hold, () -> stale = true));
    }
    // Once for each change to the form, however many of its fields that touched.
    binding.onChange(this::refresh);
    showPage();
  }

  /** The style of a widget in a language. */
  public static int orientation(Locale locale) {
    return Layout.isRightToLeft(locale) ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT;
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

  /** Sets what is called after a turn of the page or a change of any field's status. */
  public void onRefresh(Runnable listener) {
    onRefresh = listener;
  }

  /** Measures the pages again, after their values or widgets have changed. */
  public void layOut() {
    refresh();
    views.forEach(PageView::layOut);
  }

  /** Has a dialog around the pages grow when they need room. */
  public void stretch(Shell window) {
    Stretch made = new Stretch(window, hold, views, pager);
    stretch = made;
    // A long summary takes its room from the pages.
    binding.summarize((tone, lines) -> made.later());
  }

  /** Focuses the first widget of the page on show. */
  public void focusFirst() {
    pager.firstInput().ifPresent(field -> row(field).focusControl());
  }

  /** Lets go of the form. */
  public void close() {
    changes.undo();
  }

  private void turned() {
    if (!root.isDisposed()) {
      showPage();
      if (pager.isWizard()) {
        focusFirst();
      }
    }
  }

  private void showPage() {
    if (holder.getLayout() instanceof StackLayout stack) {
      stack.topControl = views.get(pager.index()).control();
      holder.layout();
    }
    stale = true;
    refresh();
  }

  private void refresh() {
    if (!stale || root.isDisposed()) {
      return;
    }
    stale = false;
    if (stretch != null) {
      stretch.later();
    }
    Locale now = form.locale();
    if (!now.equals(locale)) {
      locale = now;
      int direction = orientation(now);
      if (root.getOrientation() != direction) {
        root.setOrientation(direction);
      }
    }

    hold.run(refreshViews);
    if (tabs != null) {
      tabs.refresh(views.stream().map(PageView::control).toList());
    }
    if (stepTitle != null && progress != null) {
      stepTitle.setText(Plain.text(pager.title(pager.index())));
      progress.setText(Plain.text(pager.progress()));
      progress.getParent().layout();
    }
    onRefresh.run();
  }

  private void refreshViews() {
    for (int page = 0; page < views.size(); page++) {
      views.get(page).refresh(pager, page);
    }
  }
}
