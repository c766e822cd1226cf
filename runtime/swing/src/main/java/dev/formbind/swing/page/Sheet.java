package dev.formbind.swing.page;

import dev.formbind.layout.Editor;
import dev.formbind.look.Hold;
import dev.formbind.swing.look.MessageLine;
import dev.formbind.swing.look.Plain;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one page: labels in one column, and in the other each control above its message. It
 * follows its viewport's width, and scrolls only when its rows do not fit. During a click it stays
 * as it is.
 */
@SuppressWarnings("serial") // Never serialized.
final class Sheet extends JPanel implements Scrollable {
  /**
   * A row or a heading.
   *
   * @param label its label; beside the body unless that spans both columns, and then above it
   * @param editor the kind of its control, or null for a heading
   */
  record Line(
      @Nullable JLabel label,
      JComponent body,
      @Nullable MessageLine message,
      @Nullable Editor editor) {
    List<JComponent> parts() {
      return Stream.of(label, body, message).filter(Objects::nonNull).toList();
    }

    boolean spans() {
      return editor == null || editor == Editor.TABLE;
    }

    boolean grows() {
      return editor != null && editor.fillsHeight() && body.isVisible();
    }

    int above() {
      return spans() && label != null ? label.getPreferredSize().height + 4 : 0;
    }

    /** Where its body and message start, given the width of the label column. */
    int indent(int labels) {
      return spans() ? 0 : labels;
    }

    int height(int width) {
      return above()
          + body.getPreferredSize().height
          + (message == null ? 0 : message.heightAt(width - 1))
          + 5;
    }
  }

  private static final int GAP = 10;

  private final List<Line> lines = new ArrayList<>();
  private final List<Sheet> pages;
  private final Hold hold;
  private final Runnable again = this::revalidate;
  private @Nullable Dimension laidOut;
  private int needed;

  /** Joins the other pages of its form, with which it shares the width of the label column. */
  Sheet(List<Sheet> pages, Hold hold) {
    super(null);
    this.hold = hold;
    this.pages = pages;
    pages.add(this);
    setBorder(BorderFactory.createEmptyBorder(14, 14, 0, 14));
  }

  void add(Line line) {
    lines.add(line);
    line.parts().forEach(this::add);
  }

  @Override
  public void doLayout() {
    if (getSize().equals(laidOut) && hold.defers(again)) {
      return;
    }
    laidOut = getSize();
    needed = heightAt(getWidth(), false);
    Insets insets = getInsets();
    int labels = labelColumn();
    int width = getWidth() - insets.left - insets.right;
    long growing = lines.stream().filter(Line::grows).count();
    int share = growing == 0 ? 0 : (int) (Math.max(0, getHeight() - needed) / growing);
    int y = insets.top;
    for (Line line : lines) {
      if (line.body.isVisible()) {
        int extra = line.grows() ? share : 0;
        place(line, line.indent(labels), y, width, extra);
        y += line.height(width - line.indent(labels)) + extra;
      } else {
        // If it is shown during a click, it must not lie on the row that has taken its place.
        line.parts().forEach(part -> part.setSize(0, 0));
      }
    }
  }

  private void place(Line line, int x, int top, int width, int extra) {
    Dimension body = line.body.getPreferredSize();
    int y = top + line.above();
    boolean fills = line.editor == null || line.editor.fillsWidth();
    put(line.body, x, y, fills ? width - x : Math.min(body.width, width - x), body.height + extra);
    if (line.label != null) {
      Dimension label = line.label.getPreferredSize();
      // Beside a tall control, the label lines up with its first line.
      int drop = body.height > 2 * label.height + 4 ? 3 : (body.height - label.height) / 2;
      put(line.label, 0, line.spans() ? top : y + drop, label.width, label.height);
    }
    if (line.message != null) {
      put(
          line.message,
          x + 1,
          y + body.height + extra,
          width - x - 1,
          line.message.heightAt(width - x - 1));
    }
  }

  private void put(JComponent part, int x, int y, int width, int height) {
    int start = getInsets().left + x;
    part.setBounds(
        getComponentOrientation().isLeftToRight() ? start : getWidth() - start - width,
        y,
        width,
        height);
  }

  /** Hidden rows and other pages count, so that nothing shifts sideways when one appears. */
  private int labelColumn() {
    int width = 0;
    for (Sheet page : pages) {
      for (Line line : page.lines) {
        if (line.label != null && !line.spans()) {
          width = Math.max(width, line.label.getPreferredSize().width + GAP);
        }
      }
    }
    return width;
  }

  private int preferredWidth() {
    int labels = labelColumn();
    // Room for a usual message, however narrow the controls are.
    int width = labels + 29 * Plain.bodyFont().getSize();
    for (Line line : lines) {
      width = Math.max(width, line.indent(labels) + line.body.getPreferredSize().width);
    }
    return width + getInsets().left + getInsets().right;
  }

  /** The height that its rows need at a width, with or without those that are hidden. */
  int heightAt(int width, boolean withHidden) {
    Insets insets = getInsets();
    int labels = labelColumn();
    int height = insets.top + insets.bottom;
    for (Line line : lines) {
      if (withHidden || line.body.isVisible()) {
        height += line.height(width - insets.left - insets.right - line.indent(labels));
      }
    }
    return height;
  }

  /** Messages wrap, so the height is that at the width which the viewport will impose. */
  @Override
  public Dimension getPreferredSize() {
    int width = preferredWidth();
    if (laidOut != null && hold.defers(again)) {
      return new Dimension(width, needed);
    }
    int imposed = getParent() == null ? 0 : getParent().getWidth();
    return new Dimension(width, heightAt(imposed > 0 ? imposed : width, false));
  }

  /** A window is made tall enough for the rows that a condition may yet show. */
  @Override
  public Dimension getPreferredScrollableViewportSize() {
    int width = preferredWidth();
    return new Dimension(width, heightAt(width, true));
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 2 * Plain.bodyFont().getSize();
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() >= getPreferredSize().height;
  }
}
