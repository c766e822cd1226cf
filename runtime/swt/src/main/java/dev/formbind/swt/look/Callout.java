package dev.formbind.swt.look;

import dev.formbind.adapter.Status;
import dev.formbind.look.Box;
import dev.formbind.look.Placement;
import dev.formbind.swt.change.Changes;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.jspecify.annotations.Nullable;

/** A message that floats beside a widget, so that the application's layout need not make room. */
final class Callout {
  private static final int MARGIN = 5;
  private static final int WIDEST = 420;

  private final Changes changes = new Changes();
  private @Nullable Shell shell;

  void show(Control under, Status.Tone tone, String message) {
    hide();
    Shell popup = new Shell(under.getShell(), SWT.TOOL | SWT.ON_TOP | SWT.NO_FOCUS | SWT.NO_TRIM);
    shell = popup;
    popup.setOrientation(under.getOrientation());
    popup.setBackground(Sign.paper(under));
    Label label = new Label(popup, SWT.WRAP);
    label.setText(Plain.text(message));
    label.setForeground(Sign.color(tone, under));
    label.setBackground(popup.getBackground());
    Point size = label.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    size = size.x > WIDEST ? label.computeSize(WIDEST, SWT.DEFAULT) : size;
    popup.setSize(size.x + Sign.SIZE + 3 * MARGIN, size.y + 2 * MARGIN);
    label.setBounds(Sign.SIZE + 2 * MARGIN, MARGIN, size.x, size.y);
    popup.addListener(
        SWT.Paint,
        event -> {
          Point outer = popup.getSize();
          Sign.draw(event.gc, tone, under, MARGIN, (outer.y - Sign.SIZE) / 2);
          event.gc.setForeground(label.getForeground());
          event.gc.drawRectangle(0, 0, outer.x - 1, outer.y - 1);
        });
    // It may cover the next control, so a click takes it away.
    popup.addListener(SWT.MouseDown, event -> hide());
    label.addListener(SWT.MouseDown, event -> hide());
    for (Control at = under; at != null; at = at instanceof Shell ? null : at.getParent()) {
      changes.listen(at, SWT.Move, event -> place(popup, under));
    }
    // Later, once the buttons have been laid out again.
    changes.listen(
        under.getShell(), SWT.Resize, event -> event.display.asyncExec(() -> place(popup, under)));
    place(popup, under);
  }

  void hide() {
    changes.undo();
    Shell popup = shell;
    shell = null;
    if (popup != null) {
      popup.dispose();
    }
  }

  private static void place(Shell popup, Control under) {
    if (popup.isDisposed() || under.isDisposed()) {
      return;
    }
    List<Box> buttons = new ArrayList<>();
    findButtons(under.getShell(), buttons);
    Box room = box(under.getMonitor().getClientArea());
    boolean mirrored = under.getOrientation() == SWT.RIGHT_TO_LEFT;
    Point size = popup.getSize();
    Box place = new Placement(onScreen(under), room, buttons, mirrored).of(size.x, size.y);
    popup.setLocation(place.x(), place.y());
    // It would take a button's click. The tooltip still has the message.
    popup.setVisible(!place.coversAny(buttons));
  }

  private static void findButtons(Composite parent, List<Box> found) {
    for (Control child : parent.getChildren()) {
      if (child.getVisible() && (child instanceof Button || child instanceof ToolBar)) {
        found.add(onScreen(child));
      } else if (child.getVisible() && child instanceof Composite inner) {
        findButtons(inner, found);
      }
    }
  }

  private static Box onScreen(Control control) {
    return box(control.getDisplay().map(control.getParent(), null, control.getBounds()));
  }

  private static Box box(Rectangle at) {
    return new Box(at.x, at.y, at.width, at.height);
  }
}
