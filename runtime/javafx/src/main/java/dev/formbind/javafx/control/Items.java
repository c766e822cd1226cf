package dev.formbind.javafx.control;

import dev.formbind.FieldType;
import dev.formbind.adapter.Options;
import dev.formbind.javafx.change.Changes;
import java.util.Locale;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * The items of a combo box, choice box or list view. The control keeps its own list for as long as
 * that is all there is to offer, so that the application can go on changing it.
 *
 * @param <E> an item
 */
final class Items<E> {
  private final ObjectProperty<ObservableList<E>> property;
  private @Nullable ObservableList<E> offered;
  private @Nullable ObservableList<E> own;

  Items(ObjectProperty<ObservableList<E>> property, Changes changes) {
    this.property = property;
    changes.onUndo(() -> Changes.offer(property, own()));
  }

  /** The list that the application last gave the control. */
  @SuppressWarnings("ReferenceEquality") // Ours may well be equal to theirs.
  ObservableList<E> own() {
    if (own == null || property.get() != offered) {
      own = Objects.requireNonNullElseGet(property.get(), FXCollections::observableArrayList);
    }
    return own;
  }

  void show(Options<E> options) {
    ObservableList<E> theirs = own();
    if (!options.items().equals(property.get())) {
      offered =
          options.items().equals(theirs)
              ? theirs
              : FXCollections.observableArrayList(options.items());
      Changes.offer(property, offered);
    }
  }

  /** Words items as a type does. It holds on to no form. */
  static <E> StringConverter<E> labels(FieldType<E> type, Locale locale) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable E item) {
        return item == null ? "" : type.format(item, locale);
      }

      @Override
      public @Nullable E fromString(String text) {
        return type.parse(text, locale).value();
      }
    };
  }
}
