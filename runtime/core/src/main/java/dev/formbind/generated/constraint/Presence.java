package dev.formbind.generated.constraint;

import dev.formbind.FieldType;
import dev.formbind.message.Message;
import dev.formbind.span.Span;
import org.jspecify.annotations.Nullable;

/** The constraints that ask for a value, or for none. */
final class Presence extends Standard<Object> {
  static final String NULL = "Null";
  static final String NOT_NULL = "NotNull";
  static final String NOT_EMPTY = "NotEmpty";
  static final String NOT_BLANK = "NotBlank";

  // The name is one of those above, read once here and not for each value.
  private final boolean wantsNull;
  private final boolean wantsContent;
  private final boolean wantsInk;

  // Every empty form meets this refusal. A race only makes it twice.
  private @Nullable Message refusal;

  Presence(Constraints origin, String name) {
    super(origin, name);
    wantsNull = name.equals(NULL);
    wantsContent = name.equals(NOT_EMPTY);
    wantsInk = name.equals(NOT_BLANK);
  }

  @Override
  boolean accepts(Object value) {
    if (wantsInk) {
      return !value.toString().isBlank();
    }
    return wantsContent ? Size.of(value) > 0 : !wantsNull;
  }

  @Override
  public @Nullable Span span() {
    if (wantsInk || wantsContent) {
      return Span.ofStrings(1, Integer.MAX_VALUE, wantsInk);
    }
    return wantsNull ? null : Span.ALL;
  }

  @Override
  boolean acceptsNull() {
    return wantsNull;
  }

  @Override
  Message refusal(@Nullable Object value, @Nullable FieldType<?> type) {
    Message known = refusal;
    if (known == null) {
      known = super.refusal(value, type);
      refusal = known;
    }
    return known;
  }

  @Override
  public boolean demandsValue() {
    return !wantsNull;
  }
}
