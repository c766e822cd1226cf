package dev.formbind.javafx.page;

import dev.formbind.FieldState;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import dev.formbind.javafx.look.MessageLine;
import dev.formbind.javafx.look.Styles;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Editor;
import dev.formbind.look.Hold;
import java.util.List;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * One field's label, control, unit and message. It is linked to the field beside its control, to
 * show what the control itself cannot.
 *
 * @param <V> the field's value
 */
public final class Row<V> implements ControlAdapter<V> {
  private final Binding<?> binding;
  private final FieldState<V> field;
  private final Editor editor;
  private final Hold hold;
  private final Runnable changed;
  private final Runnable showOrHide = this::showOrHide;
  private final Label label = Styles.named("formbind-label", new Label());
  private final Label unit = new Label();
  private final HBox body = new HBox(6, new Region(), unit);
  private final MessageLine message = new MessageLine();
  private Part<V> part;
  private @Nullable Link<V> link;
  private Caption caption = new Caption("", -1);
  private boolean visible;

  /**
   * A row that is not yet bound.
   *
   * @param changed called whenever the field's status has changed
   */
  Row(Binding<?> binding, FieldState<V> field, Hold hold, Runnable changed) {
    this.hold = hold;
    this.binding = binding;
    this.field = field;
    this.changed = changed;
    editor = Editor.of(field.type());
    part = Part.suiting(binding, field);
  }

  /** Binds the control, and takes the next two lines of a grid. */
  void addTo(Lines grid) {
    int line = grid.next();
    grid.add(label, 0, line);
    grid.add(body, 1, line);
    grid.add(message, 1, grid.next());
    boolean tall = editor.fillsHeight() || editor == Editor.CHECK_BOXES;
    GridPane.setValignment(label, tall ? VPos.TOP : VPos.CENTER);
    if (editor.fillsHeight()) {
      label.getStyleClass().add("formbind-top");
      GridPane.setVgrow(body, Priority.ALWAYS);
    }
    body.setAlignment(Pos.CENTER_LEFT);
    body.setMinHeight(Region.USE_PREF_SIZE);
    label.setMinWidth(Region.USE_PREF_SIZE);
    unit.setMinWidth(Region.USE_PREF_SIZE);
    replace(part);
    binding.linkBeside(field, this);
  }

  /** The node that takes the input. */
  public Node node() {
    return part.node();
  }

  /** Puts another control in the place of the present one. */
  public void replace(Part<V> next) {
    if (link != null) {
      link.close();
    }
    part = next;
    body.getChildren().set(0, next.frame());
    if (editor.fillsWidth() || next.node() instanceof Slider) {
      HBox.setHgrow(next.frame(), Priority.ALWAYS);
    }
    if (next.node().getId() == null) {
      next.node().setId(field.definition().name());
    }
    message.serve(next.node());
    label.setLabelFor(next.node() instanceof CheckBox ? null : next.node());
    setCaption(caption);
    link = binding.link(field, next.control());
  }

  void setCaption(Caption next) {
    caption = next;
    label.setText("");
    Pages.write(part.node() instanceof CheckBox box ? box : label, next);
  }

  void focusControl() {
    part.control().focus();
  }

  @Override
  public void attach(Link<V> link) {}

  @Override
  public void showValue(FieldState<V> field) {}

  @Override
  public void showStatus(Status status) {
    visible = status.visible();
    hold.run(showOrHide);
    Pages.setShown(unit, !status.unit().isEmpty());
    unit.setText(status.unit());
    unit.setDisable(!status.enabled());
    message.show(status);
    part.buttons().forEach((button, text) -> button.setText(text.apply(status.locale())));
    changed.run();
  }

  private void showOrHide() {
    List.of(label, body, message).forEach(piece -> Pages.setShown(piece, visible));
  }

  @Override
  public void detach() {
    message.say(Status.Tone.NONE, "");
  }
}
