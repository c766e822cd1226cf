package dev.formbind.swing.page;

import dev.formbind.FieldState;
import dev.formbind.adapter.Options;
import dev.formbind.adapter.Status;
import dev.formbind.swing.change.Changes;
import dev.formbind.swing.control.Reveal;
import dev.formbind.swing.control.SwingControl;
import dev.formbind.swing.look.Plain;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.ItemListener;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Several choices, as a check box for each option that the field has just now. */
final class OptionBoxes<E> extends SwingControl<Collection<E>> {
  private final JPanel panel;
  private final List<JCheckBox> boxes = new ArrayList<>();
  private final Changes onBoxes = new Changes();
  private List<@Nullable E> items = List.of();
  private @Nullable Status status;

  OptionBoxes(JPanel panel) {
    super(List.of(panel));
    this.panel = panel;
  }

  @Override
  protected void install() {
    changes.onUndo(onBoxes::undo);
  }

  @Override
  public void showValue(FieldState<Collection<E>> field) {
    Options<E> options = Options.several(field);
    if (!options.items().equals(items)) {
      items = options.items();
      makeBoxes();
    }
    for (int i = 0; i < items.size(); i++) {
      boxes.get(i).setText(options.label(items.get(i)));
      boxes.get(i).setSelected(options.isChosen(items.get(i)));
    }
  }

  private void makeBoxes() {
    onBoxes.undo();
    boxes.clear();
    panel.removeAll();
    FocusListener leaving =
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && !panel.isAncestorOf(event.getOppositeComponent())) {
              left();
            }
          }
        };
    while (boxes.size() < items.size()) {
      JCheckBox box = Plain.of(new JCheckBox());
      box.setComponentOrientation(panel.getComponentOrientation());
      onBoxes.<ItemListener>listen(
          box::addItemListener, box::removeItemListener, event -> ticked());
      onBoxes.listen(box::addFocusListener, box::removeFocusListener, leaving);
      boxes.add(box);
      panel.add(box);
    }
    passStatusOn();
    panel.revalidate();
  }

  private void ticked() {
    link().valueEdited(Options.valueOfTicked(field(), items, i -> boxes.get(i).isSelected()));
  }

  @Override
  public void showStatus(Status status) {
    super.showStatus(status);
    this.status = status;
    passStatusOn();
  }

  private void passStatusOn() {
    for (JCheckBox box : boxes) {
      box.setEnabled(panel.isEnabled());
      box.getAccessibleContext()
          .setAccessibleDescription(status == null ? null : status.description());
    }
  }

  @Override
  public void focus() {
    if (!boxes.isEmpty()) {
      Reveal.focus(boxes.get(0));
    }
  }
}
