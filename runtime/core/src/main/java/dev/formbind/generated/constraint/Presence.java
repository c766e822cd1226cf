package dev.formbind.generated.constraint;

/** The constraints that ask for a value, or for none. */
final class Presence extends Standard<Object> {
  static final String NULL = "Null";
  static final String NOT_NULL = "NotNull";
  static final String NOT_EMPTY = "NotEmpty";
  static final String NOT_BLANK = "NotBlank";

  Presence(Constraints origin, String name) {
    super(origin, name);
  }

  @Override
  boolean accepts(Object value) {
    return switch (name) {
      case NULL -> false;
      case NOT_EMPTY -> Size.of(value) > 0;
      case NOT_BLANK -> !value.toString().isBlank();
      default -> true;
    };
  }

  @Override
  boolean acceptsNull() {
    return name.equals(NULL);
  }

  @Override
  public boolean demandsValue() {
    return !acceptsNull();
  }
}
