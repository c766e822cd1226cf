package dev.formbind.swt.page;

import dev.formbind.FieldState;
import dev.formbind.adapter.Options;
import dev.formbind.swt.control.SwtControl;
import dev.formbind.swt.look.Plain;
import java.util.Collection;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * A check box for each option of a field, made anew when the options or the language change. A
 * stored choice that is no longer offered has one too, so that it can be cleared.
 *
 * @param <E> one choice
 * @param <C> the field's value
 */
final class OptionBoxes<E, C extends Collection<E>> extends SwtControl<C> {
  private final Composite panel;
  private List<@Nullable E> items = List.of();

  OptionBoxes(Composite panel) {
    super(List.of(panel));
    this.panel = panel;
  }

  @Override
  protected void install() {}

  @Override
  public void showValue(FieldState<C> field) {
    Options<E> options = Options.several(field);
    items = options.items();
    Control[] boxes = panel.getChildren();
    for (int i = items.size(); i < boxes.length; i++) {
      boxes[i].dispose();
    }
    for (int i = 0; i < items.size(); i++) {
      Button box = i < boxes.length ? (Button) boxes[i] : newBox();
      box.setText(Plain.text(options.label(items.get(i))));
      box.setSelection(options.isChosen(items.get(i)));
    }
    panel.requestLayout();
  }

  private Button newBox() {
    Button box = new Button(panel, SWT.CHECK);
    changes.listen(box, SWT.Selection, event -> ticked());
    box.getAccessible().addRelation(ACC.RELATION_MEMBER_OF, panel.getAccessible());
    return box;
  }

  private void ticked() {
    Control[] boxes = panel.getChildren();
    link()
        .valueEdited(
            Options.valueOfTicked(field(), items, i -> ((Button) boxes[i]).getSelection()));
    link().focusLeft();
  }
}
