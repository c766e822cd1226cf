package dev.formbind.adapter;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Which link each widget passes its edits to. With two, a value shown for one field would be taken
 * as an edit of the other, and stored there.
 */
final class Claims {
  // Weak on both sides, since a link refers to its widgets.
  private static final Map<Object, WeakReference<Link<?>>> OWNERS = new WeakHashMap<>();

  private Claims() {}

  /**
   * Gives some widgets to a link that is about to open.
   *
   * @throws IllegalStateException if an open link has one of them
   */
  static synchronized void stake(List<?> widgets, Link<?> link) {
    for (Object widget : widgets) {
      WeakReference<Link<?>> claim = OWNERS.get(widget);
      Link<?> owner = claim == null ? null : claim.get();
      if (owner != null && owner.isOpen()) {
        throw new IllegalStateException(
            "This "
                + widget.getClass().getName()
                + " already edits "
                + owner.field()
                + ", so it cannot be bound to "
                + link.field()
                + ". First call unbind() on the binding that has it, or close that form.");
      }
    }
    for (Object widget : widgets) {
      OWNERS.put(widget, new WeakReference<>(link));
    }
  }
}
