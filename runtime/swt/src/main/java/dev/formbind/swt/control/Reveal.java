package dev.formbind.swt.control;

import dev.formbind.swt.look.MessageLine;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ExpandBar;
import org.eclipse.swt.widgets.ExpandItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;

/** Brings a widget into view, through tabs, collapsed items, stacks and scrolled composites. */
final class Reveal {
  private Reveal() {}

  static void reveal(Control target) {
    for (Control at = target; !(at instanceof Shell); at = at.getParent()) {
      show(at, at.getParent());
      if (at.getParent() instanceof ScrolledComposite scroller) {
        MessageLine line = MessageLine.serving(target);
        if (line != null) {
          scroller.showControl(line.control());
        }
        scroller.showControl(target);
      }
    }
  }

  private static void show(Control child, Composite parent) {
    if (parent instanceof TabFolder folder) {
      for (TabItem item : folder.getItems()) {
        if (item.getControl() == child) {
          folder.setSelection(item);
        }
      }
    } else if (parent instanceof CTabFolder folder) {
      for (CTabItem item : folder.getItems()) {
        if (item.getControl() == child) {
          folder.setSelection(item);
        }
      }
    } else if (parent instanceof ExpandBar bar) {
      for (ExpandItem item : bar.getItems()) {
        if (item.getControl() == child) {
          item.setExpanded(true);
        }
      }
    } else if (parent.getLayout() instanceof StackLayout stack && stack.topControl != child) {
      stack.topControl = child;
      parent.layout();
    }
  }
}
