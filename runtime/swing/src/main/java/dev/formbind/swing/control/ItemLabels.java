package dev.formbind.swing.control;

import dev.formbind.swing.change.Changes;
import dev.formbind.swing.look.Plain;
import java.awt.Component;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/**
 * Has a look and feel's own renderer show items by their labels, as plain text. A renderer that the
 * application has set is left alone.
 *
 * @param <E> an item
 */
final class ItemLabels<E> implements ListCellRenderer<E>, UIResource {
  private final ListCellRenderer<Object> renderer;
  private final Function<@Nullable E, String> labels;

  private ItemLabels(ListCellRenderer<Object> renderer, Function<@Nullable E, String> labels) {
    this.renderer = renderer;
    this.labels = labels;
  }

  /** Wraps a component's renderer, now and after each change of look and feel. */
  @SuppressWarnings("unchecked") // A look and feel's renderer takes any object.
  static <E> void install(
      JComponent component,
      Supplier<ListCellRenderer<? super E>> getter,
      Consumer<ListCellRenderer<? super E>> setter,
      Function<@Nullable E, String> labels,
      Changes changes) {
    Runnable wrap =
        () -> {
          ListCellRenderer<? super E> own = getter.get();
          if (own instanceof UIResource && !(own instanceof ItemLabels<?>)) {
            setter.accept(new ItemLabels<>((ListCellRenderer<Object>) own, labels));
          }
        };
    wrap.run();
    changes.watch(component, "UI", wrap);
    changes.onUndo(
        () -> {
          if (getter.get() instanceof ItemLabels<?> ours) {
            setter.accept(ours.renderer);
          }
        });
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends E> list, @Nullable E item, int index, boolean selected, boolean focused) {
    String label = labels.apply(item);
    // An empty label would give the row no height.
    return renderer.getListCellRendererComponent(
        list, label.isEmpty() ? " " : Plain.text(label), index, selected, focused);
  }
}
