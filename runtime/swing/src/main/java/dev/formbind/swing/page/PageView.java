package dev.formbind.swing.page;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.adapter.Binding;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.message.Phrase;
import dev.formbind.swing.change.Changes;
import dev.formbind.swing.look.Plain;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.KeyboardFocusManager;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;

/** One page of a layout: its headings and rows, in a scroll pane. */
final class PageView<M> {
  private record Heading<M>(Layout.Section<M> section, Phrase title, JLabel label, JPanel panel) {}

  private final Form<M> form;
  private final List<Row<?>> rows = new ArrayList<>();
  private final List<Heading<M>> headings = new ArrayList<>();
  private final Sheet sheet;
  private final JScrollPane scroller;
  private List<Caption> captions = List.of();

  /**
   * Makes and binds the page's controls.
   *
   * @param changed called whenever a field's status has changed
   */
  PageView(Binding<M> binding, Layout.Page<M> page, Sheet sheet, Runnable changed) {
    form = binding.form();
    this.sheet = sheet;
    for (Layout.Section<M> section : page.sections()) {

      if (section.title() != null) {
        headings.add(heading(section, section.title(), rows.isEmpty()));
        sheet.add(new Sheet.Line(null, headings.get(headings.size() - 1).panel, null, null));
      }
      for (Field<M, ?> field : section.fields()) {
        Row<?> row = new Row<>(binding, form.field(field), changed);
        sheet.add(row.line());
        row.bind();
        rows.add(row);
      }
    }
    scroller =
        new JScrollPane(
            sheet,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setViewportBorder(null);
  }

  private static <M> Heading<M> heading(Layout.Section<M> section, Phrase title, boolean first) {
    JLabel label = Plain.label("");
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    JPanel panel = new JPanel(new GridBagLayout());
    panel.setBorder(BorderFactory.createEmptyBorder(first ? 0 : 6, 0, 4, 0));
    panel.add(label);
    panel.add(Box.createHorizontalStrut(8));
    GridBagConstraints rest = new GridBagConstraints();
    rest.weightx = 1;
    rest.fill = GridBagConstraints.HORIZONTAL;
    panel.add(new JSeparator(), rest);
    return new Heading<>(section, title, label, panel);
  }

  JComponent component() {
    return scroller;
  }

  int heightAt(int width) {
    return sheet.heightAt(width, false);
  }

  List<Row<?>> rows() {
    return rows;
  }

  /** Brings headings and captions up to date. */
  void refresh(Pager<M> pager, int page) {
    for (Heading<M> heading : headings) {
      heading.label.setText(heading.title.in(form.locale()));
      heading.panel.setVisible(pager.isOnShow(heading.section));
    }
    List<Caption> next = pager.captions(page);
    if (!next.equals(captions)) {
      captions = next;
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).setCaption(next.get(i));
      }
    }
  }

  /** Keeps the row in use in view when a message makes the page taller. */
  void followGrowth(Changes changes) {

    changes.<ComponentListener>listen(
        sheet::addComponentListener,
        sheet::removeComponentListener,
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
            if (focused != null) {
              scrollTo(focused);
            }
          }
        });
  }

  /** Scrolls to a component of this page that the user has tabbed to. */
  void scrollTo(Component focused) {
    for (Row<?> row : rows) {
      Sheet.Line line = row.line();
      if (line.body().isAncestorOf(focused)) {
        sheet.scrollRectToVisible(
            line.body().getBounds().union(Objects.requireNonNull(line.message()).getBounds()));
      }
    }
  }
}
