package dev.formbind.swt.control;

import dev.formbind.swt.look.Plain;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A label over a widget that cannot show its field's value, which shows the field's text. */
final class Cover {
  private final Composite widget;
  private final List<Control> buttons;
  private final Runnable clicked;
  private @Nullable CLabel label;

  Cover(Composite widget, Runnable clicked) {
    this.widget = widget;
    this.clicked = clicked;
    buttons = List.of(widget.getChildren());
  }

  /** The widget's own buttons, which stay in view. */
  List<Control> buttons() {
    return buttons;
  }

  void show(String text) {
    if (label == null) {
      label = new CLabel(widget, SWT.BORDER);
      label.setBackground(widget.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
      label.addListener(SWT.MouseUp, event -> clicked.run());
      label.moveAbove(null);
    }
    label.setText(Plain.text(text));
    fit();
  }

  void fit() {
    if (label != null) {
      int width = widget.getSize().x;
      for (Control button : buttons) {
        width = Math.min(width, button.getLocation().x);
      }
      label.setBounds(0, 0, width, widget.getSize().y);
    }
  }

  void remove() {
    if (label != null) {
      label.dispose();
      label = null;
    }
  }
}
