package dev.formbind;

import dev.formbind.message.Phrase;
import dev.formbind.span.Unboxed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a form: its fields, nested models and rules. Immutable and thread-safe. A
 * binder holds one for its model; others are built at run time.
 *
 * <pre>{@code
 * Form<Preferences> form = Schema.<Preferences>builder().add(host).add(port).build().form();
 * }</pre>
 *
 * @param <M> the model
 */
public final class Schema<M> {
  final List<Member<M>> members;
  final List<Rule<M>> rules;
  final List<Gate<M>> gates;
  final @Nullable ModelAccess<M> access;
  final @Nullable ModelValidator validator;

  /** The validators of this model and of every model inside it. */
  final List<ModelValidator> allValidators;

  final boolean immutable;

  /** Whether each field can be judged by itself, with no form. */
  private final boolean plain;

  private final List<Field<M, ?>> fields;
  private final IdentityHashMap<Field<?, ?>, Integer> indexes = new IdentityHashMap<>();
  private final Map<String, Field<M, ?>> byName = new HashMap<>();
  private final @Nullable Phrase title;
  private final boolean wizard;

  private Schema(Builder<M> builder) {
    members = List.copyOf(builder.members);
    rules = List.copyOf(builder.rules);
    gates = List.copyOf(builder.gates);
    access = builder.access;
    validator = builder.validator;
    title = builder.title;
    wizard = builder.wizard;
    List<Field<M, ?>> flat = new ArrayList<>();
    List<ModelValidator> validators = new ArrayList<>();
    boolean rebuilds = false;
    boolean structured = false;
    for (Member<M> member : members) {
      Schema<?> inner;
      if (member instanceof Nested<M, ?> nested) {
        flat.addAll(nested.fields());
        inner = nested.schema;
      } else {
        flat.add(whole(member));
        inner = whole(member).type() instanceof RowsType<?> rows ? rows.schema() : null;
      }
      if (inner != null) {
        structured = true;
        validators.addAll(inner.allValidators);
      }
      rebuilds |= whole(member).property.write() == Property.Write.REBUILD;
    }
    if (validator != null) {
      validators.add(validator);
    }
    fields = List.copyOf(flat);
    allValidators = List.copyOf(validators);
    immutable = rebuilds;
    plain = !structured && validator == null && rules.isEmpty() && gates.isEmpty();
    for (Field<M, ?> field : fields) {
      indexes.put(field, indexes.size());
      if (byName.put(field.name(), field) != null) {
        throw new IllegalArgumentException("Two fields are named " + field.name());
      }
    }
  }

  /** Starts an empty definition. */
  public static <M> Builder<M> builder() {
    return new Builder<>();
  }

  /** Starts a definition with all that this one has, to add to it. */
  public Builder<M> toBuilder() {
    Builder<M> builder = new Builder<>();
    builder.members.addAll(members);
    builder.rules.addAll(rules);
    builder.gates.addAll(gates);
    builder.access = access;
    builder.validator = validator;
    builder.title = title;
    builder.wizard = wizard;
    return builder;
  }

  /** A new form in the default locale. */
  public Form<M> form() {
    return form(Locale.getDefault(Locale.Category.FORMAT));
  }

  /** A new form that reads, shows and speaks in the given locale. */
  public Form<M> form(Locale locale) {
    Engine<M> engine = new Engine<>(this, Objects.requireNonNull(locale, "locale"), null, false);
    engine.warmUp();
    return engine.form;
  }

  /**
   * Every problem of a model as it stands, in field order. Slow rules run on the calling thread.
   */
  public List<Problem> validate(M model, Locale locale) {
    Objects.requireNonNull(model, "model");
    Objects.requireNonNull(locale, "locale");
    if (plain && passes(model, locale)) {
      return List.of();
    }
    Engine<M> engine = new Engine<>(this, locale, null, true);
    engine.load(model);
    return engine.form.problems();
  }

  private boolean passes(M model, Locale locale) {
    try {
      for (int i = 0; i < fields.size(); i++) {
        if (!passes(fields.get(i), model, locale)) {
          return false;
        }
      }
      return true;
    } catch (RuntimeException e) {
      return false; // The full run meets it again, and reports it.
    }
  }

  private static <M, V> boolean passes(Field<M, V> field, M model, Locale locale) {
    long whole = field.unboxed == null ? Unboxed.UNKNOWN : field.unboxed.getWhole(model);
    return (whole != Unboxed.UNKNOWN && field.traits.passes(whole))
        || field.traits.judge(field.property.get(model), null, locale) == null;
  }

  /** The fields and nested models, in order. */
  public List<Member<M>> members() {
    return members;
  }

  /** Every field in order, those of nested models included. */
  public List<Field<M, ?>> fields() {
    return fields;
  }

  /** The field with a name such as {@code age} or {@code address.city}. */
  public Optional<Field<M, ?>> field(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The title of a generated dialog, or null. */
  public @Nullable Phrase title() {
    return title;
  }

  /** Whether the pages are the steps of a wizard rather than tabs. */
  public boolean isWizard() {
    return wizard;
  }

  int indexOf(Field<?, ?> field) {
    Integer index = indexes.get(field);
    if (index == null) {
      throw new IllegalArgumentException(
          "The field "
              + field
              + " is not one of this form's: "
              + fields
              + ". Use the very constant that the schema was built with.");
    }
    return index;
  }

  static <M> Field<M, ?> whole(Member<M> member) {
    return member instanceof Nested<M, ?> nested ? nested.whole : (Field<M, ?>) member;
  }

  /**
   * Collects a definition. Not thread-safe.
   *
   * @param <M> the model
   */
  public static final class Builder<M> {
    private final List<Member<M>> members = new ArrayList<>();
    private final List<Rule<M>> rules = new ArrayList<>();
    private final List<Gate<M>> gates = new ArrayList<>();
    private @Nullable ModelAccess<M> access;
    private @Nullable ModelValidator validator;
    private @Nullable Phrase title;
    private boolean wizard;

    private Builder() {}

    /** Adds a field or a nested model after those already added. */
    public Builder<M> add(Member<M> member) {
      members.add(Objects.requireNonNull(member, "member"));
      return this;
    }

    /** Adds a rule across fields. */
    public Builder<M> addRule(Rule<M> rule) {
      rules.add(Objects.requireNonNull(rule, "rule"));
      return this;
    }

    /** Enables a member only while a condition holds. */
    public Builder<M> enabledWhen(Member<M> member, Condition<M> condition) {
      gates.add(new Gate<>(member, condition, false));
      return this;
    }

    /** Shows a member only while a condition holds. At other times it counts as disabled. */
    public Builder<M> visibleWhen(Member<M> member, Condition<M> condition) {
      gates.add(new Gate<>(member, condition, true));
      return this;
    }

    /** Says how to make, rebuild and watch the model. */
    public Builder<M> access(ModelAccess<M> access) {
      this.access = Objects.requireNonNull(access, "access");
      return this;
    }

    /** Has an outside engine judge the whole model too. */
    public Builder<M> validateWith(ModelValidator validator) {
      this.validator = Objects.requireNonNull(validator, "validator");
      return this;
    }

    /** Titles a generated dialog. */
    public Builder<M> title(Phrase title) {
      this.title = Objects.requireNonNull(title, "title");
      return this;
    }

    /** Makes the pages the steps of a wizard rather than tabs. */
    public Builder<M> wizard() {
      wizard = true;
      return this;
    }

    /** The finished definition. */
    public Schema<M> build() {
      return new Schema<>(this);
    }
  }
}
