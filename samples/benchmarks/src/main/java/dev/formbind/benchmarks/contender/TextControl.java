package dev.formbind.benchmarks.contender;

import dev.formbind.Edit;
import dev.formbind.FieldState;
import dev.formbind.Verdict;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import dev.formbind.benchmarks.screen.Box;
import org.jspecify.annotations.Nullable;

/** Formbind's adapter for a text box. */
public final class TextControl<V> implements ControlAdapter<V>, Box.Listener<String> {
  private final Box<String> box;
  private final boolean filtering;
  private @Nullable Link<V> link;

  /** With {@code filtering}, each edit first passes the key filter, which no peer has. */
  public TextControl(Box<String> box, boolean filtering) {
    this.box = box;
    this.filtering = filtering;
  }

  @Override
  public void attach(Link<V> link) {
    this.link = link;
    box.listen(this);
  }

  @Override
  public void changed(String old, String text) {
    if (link != null && (!filtering || passes(link, old, text))) {
      link.textEdited(text);
    }
  }

  private static boolean passes(Link<?> link, String old, String text) {
    return link.filter(new Edit(old, 0, old.length(), text, Edit.Kind.PASTED), true)
        instanceof Verdict.Accept;
  }

  @Override
  public void left() {
    if (link != null) {
      link.focusLeft();
    }
  }

  @Override
  public void showValue(FieldState<V> field) {
    box.set(field.text());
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
