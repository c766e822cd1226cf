package dev.formbind.generated.constraint;

/** The codes of violations, which are the same whether compiled code or a provider finds them. */
public final class ConstraintCodes {
  /** A regular expression overflowed the stack. */
  public static final String TOO_LONG_TO_CHECK = "constraint.too-long-to-check";

  private ConstraintCodes() {}

  /** The code for an annotation's simple name: {@code NotNull} has {@code constraint.not-null}. */
  public static String of(String annotation) {
    StringBuilder code = new StringBuilder("constraint.");
    for (int i = 0; i < annotation.length(); i++) {
      char c = annotation.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && !Character.isUpperCase(annotation.charAt(i - 1))) {
        code.append('-');
      }
      code.append(Character.toLowerCase(c));
    }
    return code.toString();
  }
}
