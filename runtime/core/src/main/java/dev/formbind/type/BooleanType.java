package dev.formbind.type;

import dev.formbind.FieldType;
import dev.formbind.Reading;
import dev.formbind.message.Message;
import dev.formbind.message.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** True or false. As text it is the locale's "Yes" or "No"; a required one must be true. */
public final class BooleanType extends FieldType<Boolean> {
  private final boolean primitive;

  private BooleanType(boolean primitive) {
    this.primitive = primitive;
  }

  /** The type for {@code boolean.class}, or for {@code Boolean.class}, which may be null. */
  public static BooleanType of(Class<Boolean> type) {
    return new BooleanType(type.isPrimitive());
  }

  @Override
  public Class<?> valueClass() {
    return Boolean.class;
  }

  @Override
  public String format(Boolean value, Locale locale) {
    return Messages.get(value ? "ui.yes" : "ui.no", locale);
  }

  @Override
  public Reading<Boolean> parse(String text, Locale locale) {
    String word = text.strip();
    if (word.isEmpty()) {
      return primitive ? Reading.failed(Message.of("required")) : Reading.of(null);
    }
    String yes = format(true, locale);
    String no = format(false, locale);
    if (word.equalsIgnoreCase(yes) || word.equalsIgnoreCase("true")) {
      return Reading.of(true);
    }
    if (word.equalsIgnoreCase(no) || word.equalsIgnoreCase("false")) {
      return Reading.of(false);
    }
    return Reading.failed(Message.of("not-yes-or-no", yes, no));
  }

  @Override
  public @Nullable Boolean blank() {
    return primitive ? Boolean.FALSE : null;
  }

  @Override
  public boolean isMissing(Boolean value) {
    return !value;
  }

  @Override
  public boolean needsValue() {
    return primitive;
  }
}
