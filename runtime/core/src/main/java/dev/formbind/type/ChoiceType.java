package dev.formbind.type;

import dev.formbind.FieldType;
import dev.formbind.Reading;
import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.lang.invoke.MethodType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One value out of a list of options. A stored value that is no longer offered is kept, and is an
 * error. Immutable.
 *
 * @param <V> the type of an option
 */
public final class ChoiceType<V> extends FieldType<V> {
  private final Class<V> type;
  private final List<V> options;
  private final boolean given;
  private final @Nullable BiFunction<? super V, Locale, String> labels;

  private ChoiceType(
      Class<V> type,
      List<V> options,
      boolean given,
      @Nullable BiFunction<? super V, Locale, String> labels) {
    this.type = type;
    this.options = options;
    this.given = given;
    this.labels = labels;
  }

  /**
   * A choice of an enum's constants or, for any other class, of no options yet. Until it is given
   * some, a stored value is not judged.
   */
  public static <V> ChoiceType<V> of(Class<V> type) {
    V[] constants = type.getEnumConstants();
    return new ChoiceType<>(
        type, constants == null ? List.of() : List.of(constants), constants != null, null);
  }

  /** A choice among labels, stored as an index in {@code int.class} or {@code Integer.class}. */
  public static ChoiceType<Integer> indexes(Class<Integer> type, List<Phrase> labels) {
    List<Phrase> phrases = List.copyOf(labels);
    return new ChoiceType<>(
        type,
        java.util.stream.IntStream.range(0, phrases.size()).boxed().toList(),
        true,
        (index, locale) ->
            index >= 0 && index < phrases.size()
                ? phrases.get(index).in(locale)
                : index.toString());
  }

  /**
   * A field's type as a choice, to change it.
   *
   * @throws IllegalArgumentException if it is not one
   */
  public static <V> ChoiceType<V> from(FieldType<V> type) {
    if (type instanceof ChoiceType<V> choice) {
      return choice;
    }
    throw new IllegalArgumentException("Not a ChoiceType: " + type.getClass().getSimpleName());
  }

  @Override
  @SuppressWarnings("unchecked") // Each option is checked.
  public ChoiceType<V> withOptions(List<?> options) {
    for (Object option : options) {
      if (!valueClass().isInstance(option)) {
        throw new IllegalArgumentException(
            "The option " + option + " is not a " + valueClass().getName());
      }
    }
    return new ChoiceType<>(
        type, (List<V>) List.copyOf(new LinkedHashSet<>(options)), true, labels);
  }

  /**
   * This choice with other texts for its options. By default an option shows its {@code toString},
   * and an enum constant such as {@code DARK_BLUE} shows as "Dark blue".
   */
  public ChoiceType<V> withLabels(BiFunction<? super V, Locale, String> labels) {
    return new ChoiceType<>(type, options, given, Objects.requireNonNull(labels, "labels"));
  }

  @Override
  public List<V> options() {
    return options;
  }

  @Override
  public Class<?> valueClass() {
    return boxed(type);
  }

  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  @Override
  public String format(V value, Locale locale) {
    if (labels != null) {
      return labels.apply(value, locale);
    }
    String text = value.toString();
    boolean constantName =
        value instanceof Enum<?> constant
            && constant.name().equals(text)
            && text.equals(text.toUpperCase(Locale.ROOT));
    return constantName
        ? text.charAt(0) + text.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT)
        : text;
  }

  /** Reads an option's text; failing that, the same in another case, or an enum constant's name. */
  @Override
  public Reading<V> parse(String text, Locale locale) {
    String bare = text.strip();
    List<V> found = shownAs(text, locale);
    if (found.isEmpty()) {
      found = shownAs(bare, locale);
    }
    if (found.isEmpty() && bare.isEmpty()) {
      return needsValue() ? Reading.failed(Message.of("required")) : Reading.of(null);
    }
    if (found.isEmpty()) {
      found =
          options.stream()
              .filter(
                  option ->
                      format(option, locale).equalsIgnoreCase(bare)
                          || (option instanceof Enum<?> constant && constant.name().equals(bare)))
              .toList();
    }
    if (found.size() == 1) {
      return Reading.of(found.get(0));
    }
    return Reading.failed(
        Message.of(found.isEmpty() ? "not-an-option" : "ambiguous-option", brief(bare)));
  }

  @Override
  public @Nullable Message check(V value, Locale locale) {
    return !given || options.contains(value)
        ? null
        : Message.of("not-an-option", brief(format(value, locale)));
  }

  /** An empty string is no choice at all, unless it is offered. */
  @Override
  public boolean isEmpty(V value) {
    return "".equals(value) && !options.contains(value);
  }

  @Override
  public boolean needsValue() {
    return type.isPrimitive();
  }

  @Override
  public @Nullable V step(@Nullable V value, int steps) {
    int at = value == null ? -1 : options.indexOf(value);
    long next = at < 0 ? 0 : Math.max(0, Math.min(options.size() - 1L, (long) at + steps));
    return options.isEmpty() ? value : options.get((int) next);
  }

  private List<V> shownAs(String text, Locale locale) {
    return options.stream().filter(option -> format(option, locale).equals(text)).toList();
  }

  private static String brief(String text) {
    return text.length() <= 40 ? text : text.substring(0, text.offsetByCodePoints(0, 20)) + "…";
  }
}
