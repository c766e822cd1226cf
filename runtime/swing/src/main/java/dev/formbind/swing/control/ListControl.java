package dev.formbind.swing.control;

import dev.formbind.FieldState;
import dev.formbind.FieldType;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Options;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import javax.swing.ListModel;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionListener;
import org.jspecify.annotations.Nullable;

/**
 * One choice or several in a list.
 *
 * @param <V> the field's value
 * @param <E> an item
 */
public final class ListControl<V, E> extends SwingControl<V> {
  private final JList<E> list;
  private final int mode;
  private final Supplier<Options<E>> source;
  private final Function<List<E>, @Nullable V> valueOf;
  private List<E> picked = List.of();

  private ListControl(
      JList<E> list,
      int mode,
      Supplier<Options<E>> source,
      Function<List<E>, @Nullable V> valueOf) {
    super(List.of(list));
    this.list = list;
    this.mode = mode;
    this.source = source;
    this.valueOf = valueOf;
  }

  /** One choice, out of the field's options or else the list's own items. */
  public static <V> ControlAdapter<V> single(JList<V> list, FieldState<V> field) {
    ListModel<V> first = list.getModel();
    Supplier<List<V>> own =
        () -> itemsOf(list.getModel() instanceof OptionModel<?> ? first : list.getModel());
    return new ListControl<V, V>(
        list,
        ListSelectionModel.SINGLE_SELECTION,
        () ->
            Options.single(
                field, field.type() instanceof ChoiceType<?> ? List.of() : own.get(), false),
        picked -> picked.isEmpty() ? null : picked.get(0));
  }

  /**
   * Several choices.
   *
   * @throws IllegalArgumentException if the field does not hold choices
   */
  public static <E, C extends Collection<E>> ControlAdapter<C> several(
      JList<E> list, FieldState<C> field) {
    Options.choices(field);
    return new ListControl<C, E>(
        list,
        ListSelectionModel.MULTIPLE_INTERVAL_SELECTION,
        () -> Options.several(field),
        picked -> Options.valueOf(field, picked));
  }

  static <E> List<E> itemsOf(ListModel<E> model) {
    List<E> items = new ArrayList<>();
    for (int i = 0; i < model.getSize(); i++) {
      items.add(model.getElementAt(i));
    }
    return items;
  }

  @Override
  protected void install() {
    ListModel<E> own = list.getModel();
    changes.onUndo(
        () -> {
          if (list.getModel() instanceof OptionModel<?>) {
            list.setModel(own);
          }
        });

    changes.set(list::getSelectionMode, list::setSelectionMode, mode);
    ItemLabels.<E>install(list, list::getCellRenderer, list::setCellRenderer, this::label, changes);
    changes.<ListSelectionListener>listen(
        list::addListSelectionListener,
        list::removeListSelectionListener,
        event -> {
          if (!link().isShowing() && !picked.equals(list.getSelectedValuesList())) {
            picked = list.getSelectedValuesList();
            link().valueEdited(valueOf.apply(picked));
          }
        });
  }

  @SuppressWarnings("unchecked") // An item is the field's value, or an element of it.
  private String label(@Nullable E item) {
    FieldType<?> type =
        field().type() instanceof ChoicesType<?, ?> several ? several.element() : field().type();
    return type.valueClass().isInstance(item)
        ? ((FieldType<E>) type).format(Objects.requireNonNull(item), field().form().locale())
        : Objects.toString(item, "");
  }

  @Override
  public void showValue(FieldState<V> field) {
    Options<E> options = source.get();
    if (!options.items().equals(itemsOf(list.getModel()))) {
      DefaultListModel<E> model = new OptionModel<>();
      model.addAll(options.items());

      list.setModel(model);
    }
    list.setSelectedIndices(
        IntStream.range(0, options.items().size())
            .filter(i -> options.isChosen(options.items().get(i)))
            .toArray());
    picked = list.getSelectedValuesList();
    if (list.isShowing()) {
      list.ensureIndexIsVisible(list.getSelectedIndex());
    }
    list.repaint();
  }

  /** Tells the field's options from a model that the application has set. */
  @SuppressWarnings("serial") // Never serialized.
  private static final class OptionModel<E> extends DefaultListModel<E> {}
}
