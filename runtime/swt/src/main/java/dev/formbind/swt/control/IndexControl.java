package dev.formbind.swt.control;

import dev.formbind.FieldState;
import java.util.List;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The position of the selection among a widget's own items; null if there is none. */
final class IndexControl extends Picker<Integer> {
  private final Items items;

  IndexControl(Items items) {
    super(items.controls());
    this.items = items;
  }

  @Override
  void selected(Event event) {
    items.clicked(event.widget);
    if (!(items instanceof Items.OfButtons) || items.first() >= 0) {
      passEdits();
    }
  }

  @Override
  Object state() {
    return items.first();
  }

  @Override
  @Nullable Integer picked() {
    return items.first() < 0 ? null : items.first();
  }

  @Override
  void show(FieldState<Integer> field) {
    Integer index = field.get();
    items.select(index == null ? List.of() : List.of(index));
  }
}
