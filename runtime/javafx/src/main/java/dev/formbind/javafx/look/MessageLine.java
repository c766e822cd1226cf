package dev.formbind.javafx.look;

import dev.formbind.adapter.Status;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * The room under a generated control: its help, or in its place a message. It grows only for a
 * message that would not fit.
 */
public final class MessageLine extends Region {
  private final Label help = Styles.named("formbind-help", new Label(" "));
  private final Label message = Styles.named("formbind-message", new Label());
  private final Sign sign = new Sign(Status.Tone.NONE);

  /** An empty line. */
  public MessageLine() {
    getStyleClass().add("formbind-message-line");
    message.setGraphic(sign);
    message.setVisible(false);
    getChildren().addAll(help, message);
    setMinHeight(USE_PREF_SIZE);
    setMaxHeight(USE_PREF_SIZE);
  }

  /** Makes this the line of a control, which then needs no sign of its own. */
  public void serve(Node control) {
    control.getProperties().put(MessageLine.class, this);
  }

  /** Shows a field's help or message. */
  public void show(Status status) {
    // A blank keeps the height of a line.
    help.setText(status.help().isEmpty() ? " " : status.help());
    say(status.tone(), status.message());
  }

  /** Shows a message or, if it is empty, the help again. */
  public void say(Status.Tone tone, String text) {
    message.setText(text);
    message.setVisible(!text.isEmpty());
    help.setVisible(text.isEmpty());
    sign.setTone(tone);
    Styles.setTone(message, tone);
  }

  /** The line of a control, or null. */
  public static @Nullable MessageLine of(Node control) {
    return control.hasProperties()
            && control.getProperties().get(MessageLine.class) instanceof MessageLine line
        ? line
        : null;
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    double room = width > 0 ? width : -1;
    double height =
        Math.max(help.prefHeight(room), message.isVisible() ? message.prefHeight(room) : 0);
    return snappedTopInset() + height + snappedBottomInset();
  }

  @Override
  protected void layoutChildren() {
    double height = getHeight() - snappedTopInset() - snappedBottomInset();
    help.resizeRelocate(0, snappedTopInset(), getWidth(), height);
    message.resizeRelocate(0, snappedTopInset(), getWidth(), height);
  }
}
