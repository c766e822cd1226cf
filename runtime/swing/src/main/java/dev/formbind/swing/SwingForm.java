package dev.formbind.swing;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.layout.Pager;
import dev.formbind.swing.look.MessageLine;
import dev.formbind.swing.page.Pages;
import dev.formbind.swing.page.Part;
import dev.formbind.swing.page.SummaryLine;
import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * A panel laid out from a form's model, with every control bound: labels, units, help, sections,
 * and tabs or the steps of a wizard. It follows the form's locale.
 *
 * <pre>{@code
 * SwingForm<Customer> panel = SwingForm.of(form).replace(CustomerBinder.AGE, new JSlider());
 * form.load(customer);
 * }</pre>
 *
 * <p>Use it on the event dispatch thread; it needs no display. Once the form is closed or the
 * binding unbound, the panel lets go of it, and the methods declared here throw {@link
 * IllegalStateException}.
 *
 * @param <M> the model
 */
@SuppressWarnings("serial") // A form cannot be serialized.
public final class SwingForm<M> extends JPanel {
  private record Open<M>(SwingBinding<M> binding, Pages<M> pages) {}

  private @Nullable Open<M> open;

  private SwingForm(SwingBinding<M> binding) {
    super(new BorderLayout());
    Pages<M> pages = new Pages<>(binding.core(), this);
    open = new Open<>(binding, pages);
    MessageLine summary = new MessageLine();
    summary.setBorder(BorderFactory.createEmptyBorder(1, 14, 1, 14));
    summary.setComponentOrientation(getComponentOrientation());
    add(new SummaryLine(summary, pages.hold()), BorderLayout.PAGE_END);
    binding.core().summarize(summary::say);
    binding
        .core()
        .onClose(
            () -> {
              open = null;
              pages.close();
            });
  }

  /**
   * Lays out a form, which from now on belongs to the event dispatch thread.
   *
   * @throws IllegalStateException on any other thread
   */
  public static <M> SwingForm<M> of(Form<M> form) {
    return new SwingForm<>(SwingBinding.of(form));
  }

  /** The binding, to change the presenter, bind more controls or run a dialog of your own. */
  public SwingBinding<M> binding() {
    return open().binding;
  }

  /** Which page is on show. A wizard in a window of your own is turned with this. */
  public Pager<M> pager() {
    return open().pages.pager();
  }

  /** The component that edits a field. Unless it came with a name, it has the field's. */
  public JComponent control(Field<M, ?> field) {
    return open().pages.row(field).component();
  }

  /**
   * Edits a field with another component, of a built-in or {@linkplain SwingBinding#register
   * registered} class. The label, unit and message stay.
   *
   * @throws IllegalArgumentException if the component cannot hold the field's type
   */
  public <V> SwingForm<M> replace(Field<M, V> field, JComponent component) {
    return replace(field, component, binding().adapt(component, binding().form().field(field)));
  }

  /** Edits a field with any component, through an adapter of your own. */
  public <V> SwingForm<M> replace(
      Field<M, V> field, JComponent component, ControlAdapter<V> control) {
    open().pages.row(field).replace(Part.of(component, control));
    return this;
  }

  Pages<M> pages() {
    return open().pages;
  }

  private Open<M> open() {
    if (open == null) {
      throw new IllegalStateException("This panel's form is closed or unbound. Lay out a new one.");
    }
    return open;
  }
}
