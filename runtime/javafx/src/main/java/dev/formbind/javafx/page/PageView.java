package dev.formbind.javafx.page;

import dev.formbind.Field;
import dev.formbind.adapter.Binding;
import dev.formbind.javafx.control.Reveal;
import dev.formbind.javafx.look.Styles;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.look.Hold;
import dev.formbind.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/**
 * One page: its sections and rows in one grid, so that all labels align, which scrolls when tall.
 *
 * @param <M> the model
 */
final class PageView<M> {
  private record Heading<M>(Layout.Section<M> section, Phrase title, Label label, Node node) {}

  final ScrollPane node;
  private final Hold hold;
  private final List<Row<?>> rows = new ArrayList<>();
  private final List<Heading<M>> headings = new ArrayList<>();

  /**
   * Makes and binds the page's controls.
   *
   * @param changed called whenever a field's status has changed
   */
  PageView(Binding<M> binding, Layout.Page<M> page, Hold hold, Runnable changed) {
    this.hold = hold;
    Lines grid = Styles.named("formbind-page", new Lines(hold));
    ColumnConstraints controls = new ColumnConstraints();
    controls.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().addAll(new ColumnConstraints(), controls);
    for (Layout.Section<M> section : page.sections()) {

      if (section.title() != null) {
        addHeading(grid, section, section.title());
      } else if (!rows.isEmpty()) {
        grid.add(Styles.named("formbind-gap", new Region()), 0, grid.next());
      }
      for (Field<M, ?> field : section.fields()) {
        Row<?> row = new Row<>(binding, binding.form().field(field), hold, changed);
        row.addTo(grid);
        rows.add(row);
      }
    }
    node = Styles.named("formbind-scroll", new ScrollPane(grid));
    node.setFitToWidth(true);
    node.setFitToHeight(true);
    node.setFocusTraversable(false);
  }

  private void addHeading(Lines grid, Layout.Section<M> section, Phrase title) {
    Label label = new Label();
    Separator rule = new Separator();
    HBox.setHgrow(rule, Priority.ALWAYS);
    HBox heading = Styles.named("formbind-section", new HBox(label, rule));
    grid.add(heading, 0, grid.next(), 2, 1);
    headings.add(new Heading<>(section, title, label, heading));
  }

  List<Row<?>> rows() {
    return rows;
  }

  /** Brings headings and captions up to date. */
  void refresh(Pager<M> pager, int page, Locale locale) {
    List<Caption> captions = pager.captions(page);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).setCaption(captions.get(i));
    }
    for (Heading<M> heading : headings) {
      heading.label.setText(heading.title.in(locale));
      if (heading.node.isVisible() != pager.isOnShow(heading.section)) {
        hold.run(() -> Pages.setShown(heading.node, pager.isOnShow(heading.section)));
      }
    }
  }

  int heightAt(double width) {
    return (int) Math.ceil(node.getContent().prefHeight(width));
  }

  void keepFocusInView() {
    Node focused = node.getScene() == null ? null : node.getScene().getFocusOwner();
    if (focused != null && Reveal.holds(node, focused)) {
      Reveal.scrollTo(focused);
    }
  }
}
