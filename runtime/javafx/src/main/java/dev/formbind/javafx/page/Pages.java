package dev.formbind.javafx.page;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.Status;
import dev.formbind.javafx.change.Changes;
import dev.formbind.javafx.control.Reveal;
import dev.formbind.javafx.look.Sign;
import dev.formbind.javafx.look.Styles;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.look.Hold;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.Separator;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * A form's pages in a pane: one alone, tabs, or the steps of a wizard.
 *
 * @param <M> the model
 */
public final class Pages<M> {
  private final Binding<M> binding;
  private final Form<M> form;
  private final Layout<M> layout;
  private final BorderPane pane;
  private final Pager<M> pager;
  private final List<PageView<M>> views = new ArrayList<>();
  private final List<Runnable> turnListeners = new ArrayList<>();
  private final Hold hold = new Hold(Platform::runLater);
  private final Label stepTitle = Styles.named("formbind-step-title", new Label());
  private final Label progress = Styles.named("formbind-help", new Label());
  private @Nullable TabPane tabs;
  private @Nullable Stretch stretch;
  private boolean stale = true;

  /** Makes and binds every control. The pane lets go of the form when that is closed. */
  public Pages(Binding<M> binding, BorderPane pane) {
    this.pane = pane;
    this.binding = binding;
    form = binding.form();
    layout = Layout.of(form.schema());
    pager = Pager.of(binding, layout, this::turned);
    for (Layout.Page<M> page : layout.pages()) {
      views.add(new PageView<>(binding, page, hold, () -> stale = true));
    }
    Changes changes = Changes.untilClosed(binding);
    Clicks.watch(pane, hold, changes);
    EnterKey.install(pane, changes);
    if (pager.isWizard()) {
      addSteps();
    } else if (views.size() > 1) {
      addTabs(changes);
    } else {
      pane.setCenter(views.get(0).node);
    }
    // A scroll pane follows the Tab key, but not a mnemonic, and not as far as the message.
    changes.follow(
        pane.sceneProperty().flatMap(Scene::focusOwnerProperty),
        (focused, unused) -> {
          if (Reveal.holds(pane, focused)) {
            SelectOnTab.reached(focused);
            if (!focused.isHover()) {
              Reveal.scrollTo(focused);
            }
          }
        });
    for (PageView<M> view : views) {
      // Later, since a page grows for a long message in the middle of a layout pass.
      changes.watch(
          view.node.getContent().layoutBoundsProperty(),
          () -> Platform.runLater(view::keepFocusInView));
    }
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

  /** Puts a caption on a label or button, where an underscore of the text stays one. */
  public static void write(Labeled labeled, Caption caption) {
    // JavaFX reads no escapes after the mnemonic, and one before it shifts the underline.
    String text = caption.text();
    int at = caption.mnemonic();
    boolean marked = at >= 0 && text.lastIndexOf('_', at) < 0;
    labeled.setMnemonicParsing(marked);
    labeled.setText(marked ? text.substring(0, at) + '_' + text.substring(at) : text);
  }

  static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  private void addTabs(Changes changes) {
    TabPane made = new TabPane();
    made.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    for (PageView<M> view : views) {
      Tab tab = new Tab("", view.node);
      // With no error the sign is blank but keeps its room, so that the tabs stay where they are.
      tab.setGraphic(new Sign(Status.Tone.NONE));
      made.getTabs().add(tab);
    }
    SelectionModel<Tab> selection = made.getSelectionModel();
    changes.watch(
        selection.selectedIndexProperty(), () -> pager.show(selection.getSelectedIndex()));
    tabs = made;
    pane.setCenter(made);
  }

  private void addSteps() {
    HBox.setHgrow(stepTitle, Priority.ALWAYS);
    stepTitle.setMaxWidth(Double.MAX_VALUE);
    pane.setTop(
        new VBox(Styles.named("formbind-step", new HBox(stepTitle, progress)), new Separator()));
    // All steps stay in the layout, so that the window fits the largest.
    StackPane steps = new StackPane();
    views.forEach(view -> steps.getChildren().add(view.node));
    pane.setCenter(steps);
  }

  private void turned() {
    if (tabs != null) {
      tabs.getSelectionModel().select(pager.index());
    }
    stale = true;
    refresh();
    turnListeners.forEach(Runnable::run);
    if (pager.isWizard()) {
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
    Locale locale = form.locale();
    pane.setNodeOrientation(
        Layout.isRightToLeft(locale)
            ? NodeOrientation.RIGHT_TO_LEFT
            : NodeOrientation.LEFT_TO_RIGHT);
    stepTitle.setText(pager.title(pager.index()));
    progress.setText(pager.isWizard() ? pager.progress() : "");
    for (int page = 0; page < views.size(); page++) {
      views.get(page).refresh(pager, page, locale);
      if (tabs == null) {
        views.get(page).node.setVisible(page == pager.index());
        continue;
      }
      Tab tab = tabs.getTabs().get(page);
      Problem error = pager.firstError(page);
      tab.setText(pager.title(page));
      tab.setDisable(!pager.isOnShow(page));
      tab.setTooltip(error == null ? null : Styles.tooltip(error.message()));
      ((Sign) tab.getGraphic()).setTone(error == null ? Status.Tone.NONE : Status.Tone.ERROR);
    }
  }
}
