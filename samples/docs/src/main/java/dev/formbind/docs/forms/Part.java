package dev.formbind.docs.forms;

import dev.formbind.Converter;
import dev.formbind.Edit;
import dev.formbind.FieldValidator;
import dev.formbind.InputFilter;
import dev.formbind.Reading;
import dev.formbind.Verdict;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.message.Message;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

// snippet: extending-classes
class Part {
  @BindInt(validators = Even.class)
  int pins;

  @BindText(inputFilters = UpperCase.class)
  String code = "";

  @Bind(converter = Uuids.class)
  @Nullable UUID id;

  static class Even implements FieldValidator<Integer> {
    @Override
    public @Nullable Message validate(Integer value) {
      return value % 2 == 0 ? null : Message.text("must be even").withCode("odd");
    }
  }

  static class UpperCase implements InputFilter {
    @Override
    public Verdict filter(Edit edit) {
      return Verdict.insert(edit, edit.inserted().toUpperCase(Locale.ROOT));
    }
  }

  static class Uuids implements Converter<UUID> {
    @Override
    public String format(UUID value, Locale locale) {
      return value.toString();
    }

    @Override
    public Reading<UUID> parse(String text, Locale locale) {
      return Reading.of(UUID.fromString(text.strip()));
    }
  }
}
// end snippet
