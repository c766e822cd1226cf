package dev.formbind.testkit;

import dev.formbind.Edit;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import java.util.List;

/** A widget of the toolkit in memory, with its adapter: what all kinds have in common. */
abstract class MemoryWidget<V> implements ControlAdapter<V>, Probe {
  final MemoryWindow window;
  Link<V> link;
  Status status;
  int page;

  MemoryWidget(MemoryWindow window) {
    this.window = window;
  }

  static <V> MemoryWidget<V> of(MemoryWindow window, Widget kind) {
    return switch (kind) {
      case TEXT, TEXT_AREA, PASSWORD, EDITABLE_COMBO, SPINNER, LABEL ->
          new MemoryText<>(window, kind);
      case TABLE -> new MemoryTable<>(window);
      default -> new MemoryPicker<>(window, kind);
    };
  }

  boolean has(Flaw flaw) {
    return window.flaw == flaw;
  }

  /** The editor that keys go to, or null. */
  MemoryText<?> editor() {
    return null;
  }

  void type(char character) {
    editor().insert(String.valueOf(character), Edit.Kind.TYPED);
  }

  void focusLeft() {
    if (link != null && !has(Flaw.NEVER_REPORTS_LEAVING)) {
      link.focusLeft();
    }
  }

  @Override
  public void attach(Link<V> attached) {
    link = attached;
  }

  @Override
  public void showStatus(Status shown) {
    status = shown;
  }

  @Override
  public void focus() {
    if (isShowing() && isEnabled()) {
      window.focus(this);
    }
  }

  @Override
  public void detach() {
    link = has(Flaw.KEEPS_ITS_LINK) ? link : null;
    status = null;
  }

  @Override
  public String label() {
    return status.required() ? status.label() + " *" : status.label();
  }

  @Override
  public boolean isEnabled() {
    return status == null || status.enabled() || has(Flaw.IGNORES_ENABLED);
  }

  @Override
  public boolean isShowing() {
    return (status == null || status.visible()) && page == window.page;
  }

  @Override
  public boolean isFocused() {
    return window.focused == this;
  }

  @Override
  public boolean isMarked() {
    return status != null && status.tone() == Status.Tone.ERROR;
  }

  @Override
  public String message() {
    String message = status == null ? "" : status.message();
    return has(Flaw.RENDERS_MARKUP) ? message.replaceAll("<\\w+>", "") : message;
  }

  @Override
  public String description() {
    return status == null || has(Flaw.SAYS_NOTHING_TO_SCREEN_READERS) ? "" : status.description();
  }

  @Override
  public List<String> items() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int selectionStart() {
    return editor().buffer.start();
  }

  @Override
  public int selectionEnd() {
    return editor().buffer.end();
  }

  @Override
  public void select(int start, int end) {
    editor().buffer.select(start, end);
  }

  @Override
  public void pick(String item) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void editCell(int row, int column) {
    throw new UnsupportedOperationException();
  }
}
