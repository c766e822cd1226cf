package dev.formbind.swing.control;

import dev.formbind.FieldState;
import dev.formbind.swing.change.Changes;
import java.awt.event.ActionListener;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionListener;

/** The position of one choice among a component's own items. No selection is null. */
public final class IndexControl extends SwingControl<Integer> {
  private final IntSupplier getter;
  private final IntConsumer setter;
  private final BiConsumer<Changes, Runnable> listen;
  private int index = -1;

  private IndexControl(
      List<? extends JComponent> components,
      IntSupplier getter,
      IntConsumer setter,
      BiConsumer<Changes, Runnable> listen) {
    super(components);
    this.getter = getter;
    this.setter = setter;
    this.listen = listen;
  }

  /** Adapts a combo box. */
  public static IndexControl of(JComboBox<?> combo) {
    return new IndexControl(
        List.of(combo),
        combo::getSelectedIndex,
        index -> combo.setSelectedIndex(index < combo.getItemCount() ? index : -1),
        (changes, picked) ->
            changes.<ActionListener>listen(
                combo::addActionListener, combo::removeActionListener, event -> picked.run()));
  }

  /** Adapts a list. */
  public static IndexControl of(JList<?> list) {
    return new IndexControl(
        List.of(list),
        list::getSelectedIndex,
        // Indexes that the list does not have are passed over.
        index -> list.setSelectedIndices(new int[] {index}),
        (changes, picked) -> {
          changes.set(
              list::getSelectionMode, list::setSelectionMode, ListSelectionModel.SINGLE_SELECTION);
          changes.<ListSelectionListener>listen(
              list::addListSelectionListener,
              list::removeListSelectionListener,
              event -> picked.run());
        });
  }

  /** Adapts radio buttons, in the order in which they joined their group. */
  public static IndexControl of(ButtonGroup group) {
    List<AbstractButton> buttons = Collections.list(group.getElements());
    return new IndexControl(
        buttons,
        () -> RadioControl.selected(group, buttons),
        index -> RadioControl.select(group, buttons, index),
        (changes, picked) -> RadioControl.listen(buttons, changes, picked));
  }

  @Override
  protected void install() {
    listen.accept(
        changes,
        () -> {
          if (index != getter.getAsInt()) {
            index = getter.getAsInt();
            link().valueEdited(index < 0 ? null : index);
          }
        });
  }

  @Override
  public void showValue(FieldState<Integer> field) {
    Integer value = field.get();
    setter.accept(value == null ? -1 : Math.max(-1, value));
    index = getter.getAsInt();
  }
}
