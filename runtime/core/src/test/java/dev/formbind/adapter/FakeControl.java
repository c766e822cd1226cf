package dev.formbind.adapter;

import dev.formbind.Edit;
import dev.formbind.FieldState;
import dev.formbind.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Records what it is told and, like a real widget, fires an event for each value shown. */
class FakeControl<V> implements ControlAdapter<V> {
  final List<String> calls = new ArrayList<>();
  Link<V> link;
  Status status;

  static <V> FakeControl<V> on(Binding<?> binding, FieldState<V> field) {
    FakeControl<V> control = new FakeControl<>();
    binding.link(field, control);
    control.calls.clear();
    return control;
  }

  Verdict key(String key) {
    return link.filter(new Edit("", 0, 0, key, Edit.Kind.TYPED), true);
  }

  @Override
  public void attach(Link<V> attached) {
    link = attached;
    calls.add("attach");
  }

  @Override
  public void configure(FieldState<V> field) {
    calls.add("configure");
  }

  @Override
  public void showValue(FieldState<V> field) {
    calls.add("show " + field.text());
    link.textEdited("echo");
  }

  @Override
  public void showStatus(Status shown) {
    status = shown;
    calls.add(shown.tone().name());
  }

  @Override
  public void focus() {
    calls.add("focus");
  }

  @Override
  public void detach() {
    calls.add("detach");
  }
}
