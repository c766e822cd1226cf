package dev.formbind.generated.constraint;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code @Pattern} and {@code @Email}. */
final class Shape extends Standard<CharSequence> {
  private final boolean email;
  private final @Nullable String regexp;
  private final int flags;
  private volatile @Nullable Pattern compiled;

  Shape(Constraints origin, boolean email, @Nullable String regexp, int flags) {
    super(origin, email ? "Email" : "Pattern");
    this.email = email;
    this.regexp = regexp;
    this.flags = flags;
  }

  @Override
  boolean accepts(CharSequence text) {
    if (email && text.length() > 0 && !EmailAddresses.isValid(text.toString())) {
      return false;
    }
    if (regexp == null) {
      return true;
    }
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(regexp, flags);
      compiled = pattern;
    }
    return pattern.matcher(text).matches();
  }

  @Override
  @Nullable Object attribute(String key) {
    return key.equals("regexp") ? Objects.requireNonNullElse(regexp, ".*") : null;
  }
}
