package dev.formbind.swt.look;

import dev.formbind.adapter.Status;
import dev.formbind.swt.change.Changes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** An outline around a widget and a sign, which take no room in the layout. */
public final class Mark {
  private static final String KEY = Mark.class.getName();

  private final Control control;
  private final Changes changes = new Changes();

  Mark(Control control) {
    this.control = control;
  }

  /** The tone in which a widget is marked. */
  public static Status.Tone on(Control control) {
    return control.getData(KEY) instanceof Status.Tone tone ? tone : Status.Tone.NONE;
  }

  /**
   * Changes the mark.
   *
   * @param signed whether it needs a sign, because no message line has one
   */
  void show(Status.Tone tone, boolean signed) {
    if (control.isDisposed()) {
      changes.undo();
    } else if (tone != on(control)) {
      changes.undo();
      if (tone != Status.Tone.NONE) {
        install(tone, signed);
      }
    }
  }

  private void install(Status.Tone tone, boolean signed) {
    Composite parent = control.getParent();
    control.setData(KEY, tone);
    changes.onUndo(parent, parent::redraw);
    changes.onUndo(control, control::redraw);
    changes.onUndo(control, () -> control.setData(KEY, null));
    if (tone != Status.Tone.PENDING) {
      changes.listen(parent, SWT.Paint, event -> outline(event.gc, tone));
      changes.listen(control, SWT.Move, event -> parent.redraw());
      changes.listen(control, SWT.Resize, event -> parent.redraw());
    }
    if (signed) {
      Badge.show(control, tone, changes);
    }
    parent.redraw();
    control.redraw();
  }

  private void outline(GC gc, Status.Tone tone) {
    if (control.getVisible()) {
      Rectangle at = control.getBounds();
      gc.setAntialias(SWT.ON);
      gc.setForeground(Sign.color(tone, control));
      gc.setLineWidth(2);
      gc.drawRoundRectangle(at.x - 1, at.y - 1, at.width + 2, at.height + 2, 8, 8);
    }
  }
}
