package dev.formbind.docs;

import dev.formbind.FieldType;
import dev.formbind.annotation.Filter;
import dev.formbind.type.DateType;
import dev.formbind.type.TextType;
import java.time.LocalTime;
import java.util.List;

/** The examples of the page on text and dates. */
final class TextAndDates {
  private TextAndDates() {}

  static List<FieldType<?>> types() {
    // snippet: text-and-date-types
    TextType<String> surname =
        TextType.string().withFilter(Filter.ALPHA, Filter.SPACE).withIncludeChars("'-");
    TextType<String> phone = TextType.string().withMask("(###) ###-####");
    DateType<LocalTime> opening =
        DateType.of(LocalTime.class).withRange(LocalTime.of(6, 0), LocalTime.NOON);
    // end snippet
    return List.of(surname, phone, opening);
  }
}
