package dev.formbind;

import dev.formbind.message.Phrase;
import dev.formbind.span.Unboxed;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The definition of one field. Immutable, and compared by identity; what changes while a form is
 * open is in its {@link FieldState}. Binders hold one constant for each annotated field, and others
 * can be defined at run time:
 *
 * <pre>{@code
 * Field<Preferences, Integer> port =
 *     Field.of("port", IntType.of(int.class).withRange(1, 65535),
 *         Property.of(p -> p.getInt("port", 80), (p, v) -> p.putInt("port", v)));
 * }</pre>
 *
 * @param <M> the model
 * @param <V> the value, boxed
 */
public final class Field<M, V> implements Member<M> {
  private final String name;
  final Property<M, V> property;
  final Traits<V> traits;

  /** The property again, if it may be a primitive that can be read as one. */
  final @Nullable Unboxed<M> unboxed;

  @SuppressWarnings("unchecked") // A property reads one kind of model, boxed or not.
  Field(String name, Property<M, V> property, Traits<V> traits) {
    this.unboxed =
        traits.type.needsValue() && property instanceof Unboxed<?> ? (Unboxed<M>) property : null;
    this.name = name;
    this.property = property;
    this.traits = traits;
  }

  /** A field whose label is derived from its name. */
  public static <M, V> Field<M, V> of(String name, FieldType<V> type, Property<M, V> property) {
    Traits<V> traits =
        new Traits<>(
            Objects.requireNonNull(type, "type"), new Labels(Objects.requireNonNull(name, "name")));
    traits.readOnly = property.write() == Property.Write.NEVER;
    return new Field<>(name, property, traits);
  }

  /** This field with another label. */
  public Field<M, V> withLabel(Phrase label) {
    Traits<V> next = traits.copy();
    next.label = Objects.requireNonNull(label, "label");
    return with(next);
  }

  /** This field with a line of help. */
  public Field<M, V> withHelp(Phrase help) {
    Traits<V> next = traits.copy();
    next.help = Objects.requireNonNull(help, "help");
    return with(next);
  }

  /** This field as the first of a titled section. */
  public Field<M, V> withSection(Phrase title) {
    Traits<V> next = traits.copy();
    next.section = Objects.requireNonNull(title, "title");
    return with(next);
  }

  /** This field as the first of a tab or wizard step. */
  public Field<M, V> withPage(Phrase title) {
    Traits<V> next = traits.copy();
    next.page = Objects.requireNonNull(title, "title");
    return with(next);
  }

  /** This field as one that must not be left empty. */
  public Field<M, V> required() {
    Traits<V> next = traits.copy();
    next.required = true;
    return with(next);
  }

  /** This field as one that is shown, but never edited or written. */
  public Field<M, V> readOnly() {
    Traits<V> next = traits.copy();
    next.readOnly = true;
    return with(next);
  }

  /** This field with one more constraint. */
  public Field<M, V> withConstraint(Constraint<? super V> constraint) {
    Traits<V> next = traits.copy();
    next.constrain(constraint);
    return with(next);
  }

  /** This field with one more validator. */
  public Field<M, V> withValidator(FieldValidator<? super V> validator) {
    Traits<V> next = traits.copy();
    next.validators = Traits.plus(next.validators, validator);
    return with(next);
  }

  /** This field with one more input filter. */
  public Field<M, V> withInputFilter(InputFilter filter) {
    Traits<V> next = traits.copy();
    next.filters = Traits.plus(next.filters, filter);
    return with(next);
  }

  private Field<M, V> with(Traits<V> next) {
    return new Field<>(name, property, next);
  }

  @Override
  public String name() {
    return name;
  }

  /** The type that a new form gives this field. */
  public FieldType<V> type() {
    return traits.type;
  }

  @Override
  public Phrase label() {
    return traits.label;
  }

  @Override
  public @Nullable Phrase section() {
    return traits.section;
  }

  @Override
  public @Nullable Phrase page() {
    return traits.page;
  }

  @Override
  public String toString() {
    return name;
  }
}
