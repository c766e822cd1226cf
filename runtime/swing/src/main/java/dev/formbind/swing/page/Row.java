package dev.formbind.swing.page;

import dev.formbind.FieldState;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import dev.formbind.layout.Caption;
import dev.formbind.layout.Editor;
import dev.formbind.swing.look.Captions;
import dev.formbind.swing.look.MessageLine;
import dev.formbind.swing.look.Plain;
import java.awt.BorderLayout;
import java.awt.event.ActionEvent;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * One field's label, control, unit and message. It is linked to the field beside its control, to
 * show what the control itself cannot.
 *
 * @param <V> the field's value
 */
public final class Row<V> implements ControlAdapter<V> {
  private static final String MNEMONIC_ACTION = "press";
  private static final Caption NO_CAPTION = new Caption("", -1);

  private final Binding<?> binding;
  private final FieldState<V> field;
  private final Editor editor;
  private final Runnable changed;
  private final JLabel label = Plain.label("");
  private final JLabel unit = Plain.label("");
  private final JPanel body = new JPanel(new BorderLayout(6, 0));
  private final MessageLine message = new MessageLine();
  private Part<V> part;
  private @Nullable Link<V> link;
  private Caption caption = NO_CAPTION;

  /**
   * A row that is not yet bound.
   *
   * @param changed called whenever the field's status has changed
   */
  Row(Binding<?> binding, FieldState<V> field, Runnable changed) {
    this.binding = binding;
    this.field = field;
    this.changed = changed;
    editor = Editor.of(field.type());
    part = Part.suiting(binding, field);
    message.serve(body);
    body.add(unit, BorderLayout.LINE_END);
  }

  void bind() {
    replace(part);
    binding.linkBeside(field, this);
  }

  /** The component that takes the input. */
  public JComponent component() {
    return part.component();
  }

  /** Puts another component in the place of the present one. */
  public void replace(Part<V> next) {
    if (link != null) {
      link.close();
    }
    body.remove(part.frame());
    part = next;
    body.add(next.frame(), BorderLayout.CENTER, 0);
    body.applyComponentOrientation(body.getComponentOrientation());
    if (next.component().getName() == null) {
      next.component().setName(field.definition().name());
    }
    label.setLabelFor(next.component() instanceof JCheckBox ? null : next.component());
    setCaption(caption);
    link = binding.link(field, next.control());
    body.revalidate();
  }

  Sheet.Line line() {
    return new Sheet.Line(label, body, message, editor);
  }

  void setCaption(Caption next) {
    caption = next;
    if (part.component() instanceof JCheckBox box) {
      Captions.write(label, NO_CAPTION);
      Captions.write(box, next);
    } else {
      Captions.write(label, next);
    }
  }

  void focusControl() {
    part.control().focus();
  }

  @Override
  @SuppressWarnings("serial") // Never serialized.
  public void attach(Link<V> link) {
    // Swing's own action parks the focus on the label until the key is let go, and misses a quick
    // tap.
    label
        .getActionMap()
        .put(
            MNEMONIC_ACTION,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                // An adapter of the application need not know how to focus.
                part.component().requestFocusInWindow();
                part.control().focus();
              }
            });
  }

  @Override
  public void showValue(FieldState<V> field) {}

  @Override
  public void showStatus(Status status) {
    for (JComponent piece : List.of(label, body, message)) {
      piece.setVisible(status.visible());
    }
    unit.setText(status.unit());
    unit.setVisible(!status.unit().isEmpty());
    unit.setEnabled(status.enabled());
    message.show(status);
    part.buttons().forEach((button, text) -> button.setText(text.apply(status.locale())));
    changed.run();
  }

  @Override
  public void detach() {
    label.getActionMap().remove(MNEMONIC_ACTION);
    message.say(Status.Tone.NONE, "");
  }
}
