package dev.formbind.benchmarks.contender;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Schema;
import dev.formbind.adapter.Binding;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.util.List;
import java.util.Locale;

/** The generated binder, joined to the boxes the way that the toolkit adapters join widgets. */
final class Formbind<M extends Customer> implements Contender {
  private final Class<M> modelClass;
  private final Schema<M> schema;
  private final Locale locale;
  private final boolean filtering;
  private final MemoryToolkit toolkit = new MemoryToolkit();

  Formbind(Class<M> modelClass, Schema<M> schema, Locale locale, boolean filtering) {
    this.modelClass = modelClass;
    this.schema = schema;
    this.locale = locale;
    this.filtering = filtering;
  }

  @Override
  @SuppressWarnings("unchecked") // The field after the texts is the boolean.
  public Contender.Editor open(Screen screen, Customer customer) {
    Form<M> form = schema.form(locale);
    Binding<M> binding = Binding.of(form, toolkit);
    List<Field<M, ?>> fields = schema.fields();
    for (int i = 0; i < screen.texts.size(); i++) {
      binding.link(form.field(fields.get(i)), new TextControl<>(screen.texts.get(i), filtering));
    }
    Field<M, Boolean> newsletter = (Field<M, Boolean>) fields.get(screen.texts.size());
    binding.link(form.field(newsletter), new CheckControl(screen.newsletter));
    form.load(modelClass.cast(customer));
    return new Contender.Editor() {
      @Override
      public boolean commit() {
        return form.commit().isPresent();
      }
    };
  }
}
