package dev.formbind.swing.page;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.adapter.Binding;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Layout;
import dev.formbind.message.Phrase;
import dev.formbind.swing.look.Plain;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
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
  private record Heading(Phrase title, JLabel label, JPanel panel, List<Row<?>> rows) {}

  private final Form<M> form;
  private final List<Row<?>> rows = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final JScrollPane scroller;
  private List<String> texts = List.of();
  private Runnable changed = () -> {};

  PageView(Binding<M> binding, Layout.Page<M> page, List<Sheet> sheets) {
    form = binding.form();
    Sheet sheet = new Sheet(sheets);
    for (Layout.Section<M> section : page.sections()) {
      List<Row<?>> ofSection = new ArrayList<>();
      if (section.title() != null) {
        headings.add(heading(section.title(), ofSection, rows.isEmpty()));
        sheet.add(new Sheet.Line(null, headings.get(headings.size() - 1).panel, null, null));
      }
      for (Field<M, ?> field : section.fields()) {
        Row<?> row = new Row<>(binding, form.field(field), () -> changed.run());
        sheet.add(row.line());
        row.bind();
        ofSection.add(row);
      }
      rows.addAll(ofSection);
    }
    scroller =
        new JScrollPane(
            sheet,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setViewportBorder(null);
  }

  private static Heading heading(Phrase title, List<Row<?>> rows, boolean first) {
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
    return new Heading(title, label, panel, rows);
  }

  JComponent component() {
    return scroller;
  }

  List<Row<?>> rows() {
    return rows;
  }

  /** Calls back whenever the status of one of the page's fields has changed. */
  void onStatus(Runnable listener) {
    changed = listener;
  }

  /**
   * Brings headings and captions up to date.
   *
   * @param reserved texts elsewhere in the window, which get their mnemonics first
   */
  void refresh(List<String> reserved) {
    for (Heading heading : headings) {
      heading.label.setText(heading.title.in(form.locale()));
      heading.panel.setVisible(heading.rows.stream().anyMatch(row -> row.field().isVisible()));
    }
    List<String> next = new ArrayList<>(reserved);
    rows.forEach(row -> next.add(Caption.labelOf(row.field())));
    if (!next.equals(texts)) {
      texts = next;
      List<Caption> captions = Caption.withMnemonics(next);
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).setCaption(captions.get(reserved.size() + i));
      }
    }
  }

  void focusFirst() {
    for (Row<?> row : rows) {
      if (row.takeFocus()) {
        return;
      }
    }
  }

  /** Scrolls to a component of this page that the user has tabbed to. */
  void scrollTo(Component focused) {
    for (Row<?> row : rows) {
      Sheet.Line line = row.line();
      if (line.body().isAncestorOf(focused)
          && line.body().getParent() instanceof JComponent sheet) {
        sheet.scrollRectToVisible(
            line.body().getBounds().union(Objects.requireNonNull(line.message()).getBounds()));
      }
    }
  }
}
