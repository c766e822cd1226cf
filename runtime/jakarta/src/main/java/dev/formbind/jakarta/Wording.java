package dev.formbind.jakarta;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Has a provider word its messages in the locale of the form being judged on this thread, and keeps
 * a second wording of those that quote the value.
 */
final class Wording {
  /** What stands for a value that may be a secret. */
  static final String HIDDEN = "•••";

  private static final String VALUE = "validatedValue";

  private static final ThreadLocal<@Nullable Session> CURRENT = new ThreadLocal<>();

  private Wording() {}

  /** The messages of one call of the provider. */
  static final class Session {
    private final Locale locale;
    private final Map<String, String> discreet = new HashMap<>();
    private boolean quoted;
    private boolean hiding;

    private Session(Locale locale) {
      this.locale = locale;
    }

    /** The message without the value; empty if it has the value and cannot be worded otherwise. */
    String discreet(ConstraintViolation<?> violation) {
      String template = violation.getMessageTemplate();
      String message = Objects.toString(violation.getMessage(), "");
      return discreet.getOrDefault(
          message, template != null && template.contains(VALUE) ? "" : message);
    }
  }

  static <T> T during(Locale locale, Function<Session, T> call) {
    // A ConstraintValidator may itself call a generated validator.
    Session outer = CURRENT.get();
    Session session = new Session(locale);
    CURRENT.set(session);
    try {
      return call.apply(session);
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Whether an interpolator must put {@link #HIDDEN} for a term such as {@code ${x}}. */
  static boolean hides(String term) {
    Session session = CURRENT.get();
    if (session == null || !term.startsWith("$") || !term.contains(VALUE)) {
      return false;
    }
    session.quoted = true;
    return session.hiding;
  }

  static MessageInterpolator around(MessageInterpolator real) {
    return new MessageInterpolator() {
      @Override
      public String interpolate(String template, Context context) {
        return interpolate(template, context, Objects.requireNonNull(CURRENT.get()).locale);
      }

      @Override
      public String interpolate(String template, Context context, Locale locale) {
        Session session = Objects.requireNonNull(CURRENT.get());
        session.quoted = false;
        session.hiding = false;
        String message = real.interpolate(template, context, locale);
        if (session.quoted) {
          session.hiding = true;
          session.discreet.put(message, real.interpolate(template, context, locale));
        }
        return message;
      }
    };
  }
}
