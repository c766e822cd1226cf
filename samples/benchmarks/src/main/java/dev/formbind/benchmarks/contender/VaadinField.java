package dev.formbind.benchmarks.contender;

import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.shared.Registration;
import dev.formbind.benchmarks.screen.Box;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A box as Vaadin's binder sees a field, without the weight of a web component. */
@SuppressWarnings("serial") // Never serialized.
final class VaadinField<T>
    implements HasValue<HasValue.ValueChangeEvent<T>, T>, HasValidation, Box.Listener<T> {
  private final Box<T> box;
  private @Nullable ValueChangeListener<? super ValueChangeEvent<T>> listener;
  private @Nullable String message;
  private boolean readOnly;
  private boolean required;

  VaadinField(Box<T> box) {
    this.box = box;
  }

  @Override
  public Registration addValueChangeListener(
      ValueChangeListener<? super ValueChangeEvent<T>> listener) {
    this.listener = listener;
    box.listen(this);
    return () -> box.listen(null);
  }

  @Override
  public void changed(T old, T value) {
    if (listener != null) {
      listener.valueChanged(new Change<>(this, old, value));
    }
  }

  @Override
  public void setValue(T value) {
    box.set(value);
  }

  @Override
  public T getValue() {
    return box.get();
  }

  @Override
  public T getEmptyValue() {
    return box.empty();
  }

  @Override
  public void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
  }

  @Override
  public boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public void setRequiredIndicatorVisible(boolean required) {
    this.required = required;
  }

  @Override
  public boolean isRequiredIndicatorVisible() {
    return required;
  }

  @Override
  public void setErrorMessage(@Nullable String message) {
    this.message = message;
    setInvalid(isInvalid());
  }

  @Override
  public @Nullable String getErrorMessage() {
    return message;
  }

  @Override
  public void setInvalid(boolean invalid) {
    box.showError(invalid ? Objects.requireNonNullElse(message, "") : null);
  }

  @Override
  public boolean isInvalid() {
    return box.error() != null;
  }

  private record Change<T>(VaadinField<T> getHasValue, T getOldValue, T getValue)
      implements ValueChangeEvent<T> {
    @Override
    public boolean isFromClient() {
      return true;
    }
  }
}
