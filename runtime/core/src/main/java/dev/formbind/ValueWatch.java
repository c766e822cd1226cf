package dev.formbind;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on only those changes of a field that give it another value. */
final class ValueWatch<V> implements Runnable {
  private final Slot<V> slot;
  private final Consumer<? super @Nullable V> listener;
  private int revision;
  private @Nullable V last;

  ValueWatch(Slot<V> slot, Consumer<? super @Nullable V> listener) {
    this.slot = slot;
    this.listener = listener;
    revision = slot.revision;
    last = slot.handOut();
  }

  @Override
  public void run() {
    if (revision == slot.revision) {
      return;
    }
    revision = slot.revision;
    V now = slot.handOut();
    if (!slot.same(last, now)) {
      last = now;
      listener.accept(slot.copy(now));
    }
  }
}
