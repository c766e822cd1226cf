package dev.formbind.benchmarks.contender;

import dev.formbind.FieldState;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import dev.formbind.benchmarks.screen.Box;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Formbind's adapter for a check box. */
final class CheckControl implements ControlAdapter<Boolean>, Box.Listener<Boolean> {
  private final Box<Boolean> box;
  private @Nullable Link<Boolean> link;

  CheckControl(Box<Boolean> box) {
    this.box = box;
  }

  @Override
  public void attach(Link<Boolean> link) {
    this.link = link;
    box.listen(this);
  }

  @Override
  public void changed(Boolean old, Boolean value) {
    if (link != null) {
      link.valueEdited(value);
    }
  }

  @Override
  public void showValue(FieldState<Boolean> field) {
    box.set(Objects.requireNonNullElse(field.get(), false));
  }

  @Override
  public void showStatus(Status status) {
    box.showError(status.message().isEmpty() ? null : status.message());
  }

  @Override
  public void detach() {
    box.listen(null);
  }
}
