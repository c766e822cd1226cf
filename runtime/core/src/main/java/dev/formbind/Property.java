package dev.formbind;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one value of a model.
 *
 * @param <M> the model
 * @param <V> the value, boxed
 */
public interface Property<M, V> {
  /** How a property gets a new value. */
  enum Write {
    /** It does not: the property is read-only. */
    NEVER,
    /** Through {@link Property#set}. */
    SETTER,
    /** It is a collection that {@link Property#get} hands out, whose contents are replaced. */
    IN_PLACE,
    /** Through {@link ModelAccess#rebuild}, since the model is immutable. */
    REBUILD
  }

  /** The value that the model holds. */
  @Nullable V get(M model);

  /**
   * Stores a value.
   *
   * @throws Exception to refuse it, which undoes the whole commit
   */
  void set(M model, @Nullable V value) throws Exception;

  /** How this property gets a new value. */
  default Write write() {
    return Write.SETTER;
  }

  /** A property over any getter and setter. */
  static <M, V> Property<M, V> of(
      Function<? super M, ? extends @Nullable V> getter,
      BiConsumer<? super M, ? super @Nullable V> setter) {
    Objects.requireNonNull(getter, "getter");
    Objects.requireNonNull(setter, "setter");
    return new Property<>() {
      @Override
      public @Nullable V get(M model) {
        return getter.apply(model);
      }

      @Override
      public void set(M model, @Nullable V value) {
        setter.accept(model, value);
      }
    };
  }
}
