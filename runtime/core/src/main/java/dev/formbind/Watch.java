package dev.formbind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition at work in one form, reading that form's slots. */
abstract class Watch<S> implements Values<S> {
  final Engine<?> engine;
  final Condition<S> condition;
  final List<Slot<?>> inputs = new ArrayList<>();

  /**
   * @param schema the model that the condition was written for, which may be nested in the form's
   * @param offset where that model's slots start
   */
  Watch(Engine<?> engine, Condition<S> condition, Schema<S> schema, int offset) {
    this.engine = engine;
    this.condition = condition;
    for (Field<S, ?> input : condition.inputs) {
      inputs.add(engine.slots[offset + schema.indexOf(input)]);
    }
  }

  void install() {
    engine.watches = Traits.plus(engine.watches, this);
    for (Slot<?> input : inputs) {
      input.readers = Traits.plus(input.readers, this);
    }
  }

  void uninstall() {
    engine.watches = Traits.minus(engine.watches, this);
    for (Slot<?> input : inputs) {
      input.readers = Traits.minus(input.readers, this);
    }
  }

  /** An input has changed. */
  abstract void run();

  @Override
  @SuppressWarnings("unchecked") // A slot holds values of its field's type.
  public final <V> @Nullable V get(Field<S, V> field) {
    return valueOf((Slot<V>) inputs.get(position(field)));
  }

  <V> @Nullable V valueOf(Slot<V> slot) {
    return slot.value;
  }

  final int position(Field<S, ?> field) {
    int position = condition.inputs.indexOf(field);
    if (position < 0) {
      throw new IllegalArgumentException(
          "The condition reads " + field + ", so add it to its inputs " + condition.inputs);
    }
    return position;
  }
}
