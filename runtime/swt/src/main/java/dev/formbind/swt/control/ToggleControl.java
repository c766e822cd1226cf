package dev.formbind.swt.control;

import dev.formbind.FieldState;
import dev.formbind.adapter.Status;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;

/** A boolean on a check box, toggle button, radio button or menu item. */
final class ToggleControl extends Picker<Boolean> {
  private final Widget widget;

  ToggleControl(Widget widget) {
    super(List.of(widget));
    this.widget = widget;
  }

  static boolean fits(Widget widget) {
    int styles = widget instanceof Button ? SWT.TOGGLE : 0;
    return (widget instanceof Button || widget instanceof MenuItem)
        && (widget.getStyle() & (styles | SWT.CHECK | SWT.RADIO)) != 0;
  }

  @Override
  protected void install() {
    super.install();
    if (widget instanceof MenuItem item) {
      changes.keep(item, item.getEnabled(), item::setEnabled);
      changes.listen(item, SWT.Dispose, event -> link().close());
    }
  }

  @Override
  public boolean isEnabled() {
    return widget instanceof Button ? super.isEnabled() : true;
  }

  @Override
  public void showStatus(Status status) {
    super.showStatus(status);
    if (widget instanceof MenuItem item) {
      // A menu item cannot be hidden.
      item.setEnabled(status.enabled() && status.visible() && !status.readOnly());
    }
  }

  @Override
  Object state() {
    return picked();
  }

  @Override
  Boolean picked() {
    return widget instanceof MenuItem item ? item.getSelection() : ((Button) widget).getSelection();
  }

  @Override
  void show(FieldState<Boolean> field) {
    boolean on = Objects.equals(field.get(), true);
    if (widget instanceof MenuItem item) {
      item.setSelection(on);
    } else {
      ((Button) widget).setSelection(on);
    }
  }
}
