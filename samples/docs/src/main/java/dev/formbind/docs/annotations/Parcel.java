package dev.formbind.docs.annotations;

import dev.formbind.Converter;
import dev.formbind.FieldValidator;
import dev.formbind.Reading;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.message.Message;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

// snippet: annotations-own-classes
record Parcel(
    @BindInt(validators = Parcel.Even.class) int shoes,
    @Bind(converter = Parcel.Uuids.class) UUID tracking) {

  static class Even implements FieldValidator<Integer> {
    @Override
    public @Nullable Message validate(Integer count) {
      return count % 2 == 0 ? null : Message.text("must be even");
    }
  }

  static class Uuids implements Converter<UUID> {
    @Override
    public String format(UUID id, Locale locale) {
      return id.toString();
    }

    @Override
    public Reading<UUID> parse(String text, Locale locale) {
      return Reading.of(UUID.fromString(text));
    }
  }
}
// end snippet
