package dev.formbind.swt.page;

import dev.formbind.Form;
import dev.formbind.adapter.Binding;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Layout;
import dev.formbind.layout.Pager;
import dev.formbind.look.Hold;
import dev.formbind.message.Phrase;
import dev.formbind.swt.look.Plain;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One page of a layout: its headings and rows, which scroll when they are too tall. */
final class PageView<M> {
  private record Heading<M>(Layout.Section<M> section, Phrase title, Label label) {}

  private final Form<M> form;
  private final List<Row<?>> rows = new ArrayList<>();
  private final List<Heading<M>> headings = new ArrayList<>();
  private final ScrolledComposite scroller;
  private final Composite sheet;
  private List<Object> shape = List.of();

  PageView(Binding<M> binding, Layout.Page<M> page, Composite parent, Hold hold, Runnable changed) {
    form = binding.form();
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);

    sheet = Grids.composite(scroller, 2, Grids.MARGIN, 10);
    ((GridLayout) sheet.getLayout()).verticalSpacing = 4;
    ((GridLayout) sheet.getLayout()).marginHeight = 0;
    ((GridLayout) sheet.getLayout()).marginTop = Grids.MARGIN;
    for (Layout.Section<M> section : page.sections()) {

      Phrase title = section.title();
      if (title != null) {
        headings.add(new Heading<>(section, title, addHeading()));
      }
      section
          .fields()
          .forEach(field -> rows.add(new Row<>(binding, form.field(field), sheet, hold, changed)));
    }
    rows.forEach(Row::bind);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    ScrollToFocus.install(scroller, hold);
    scroller.addListener(SWT.Resize, event -> fitHeight((ScrolledComposite) event.widget));
  }

  private Label addHeading() {
    Composite line = Grids.composite(sheet, 2, 0, 8);
    ((GridLayout) line.getLayout()).marginBottom = 4;
    Grids.fill(line, false).horizontalSpan = 2;
    Label label = Grids.heading(line, 0);
    Grids.fill(new Label(line, SWT.SEPARATOR | SWT.HORIZONTAL), false);
    return label;
  }

  Control control() {
    return scroller;
  }

  int heightAt(int width) {
    return sheet.computeSize(width, SWT.DEFAULT, false).y;
  }

  List<Row<?>> rows() {
    return rows;
  }

  /** Brings headings and captions up to date, and lays the page out if anything has moved. */
  void refresh(Pager<M> pager, int page) {
    rows.forEach(Row::showOrHide);
    List<Caption> captions = pager.captions(page);
    List<Object> next = new ArrayList<>(List.of(form.locale(), captions));
    for (Row<?> row : rows) {

      next.addAll(
          List.of(
              row.isLaidOut(),
              row.widget(),
              row.field().type(),
              row.widget() instanceof Combo combo ? combo.getItemCount() : 0));
    }

    boolean outgrown = rows.stream().anyMatch(Row::needsLayout);
    if (next.equals(shape) && !outgrown) {
      return;
    }
    shape = next;

    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).setCaption(captions.get(i));
    }
    for (Heading<M> heading : headings) {
      heading.label.setText(Plain.text(heading.title.in(form.locale())));
      Grids.show(heading.label.getParent(), pager.isOnShow(heading.section));
    }
    layOut();
    if (outgrown) {
      rows.forEach(row -> row.keepInView(scroller));
    }
  }

  void layOut() {
    rows.forEach(Row::measure);
    sheet.layout(true, true);
    fitHeight(scroller);
  }

  /** Messages wrap, so the height depends on the width, which a scroll bar takes from. */
  private static void fitHeight(ScrolledComposite scroller) {
    Point room = scroller.getSize();
    Control sheet = scroller.getContent();
    int height = sheet.computeSize(room.x > 0 ? room.x : SWT.DEFAULT, SWT.DEFAULT).y;
    int beside = room.x - scroller.getVerticalBar().getSize().x;
    scroller.setMinHeight(
        height > room.y && beside > 0 ? sheet.computeSize(beside, SWT.DEFAULT).y : height);
  }
}
