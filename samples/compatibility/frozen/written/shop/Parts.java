package shop;

import dev.formbind.*;
import dev.formbind.message.Message;
import java.util.List;
import java.util.Locale;

/** The application's own classes that the annotations name. */
class Parts {
  static class Words implements Converter<List<String>> {
    public String format(List<String> value, Locale locale) { return String.join(" ", value); }

    public Reading<List<String>> parse(String text, Locale locale) {
      return Reading.of(List.of(text.split(" ")));
    }
  }

  static class Even implements FieldValidator<Integer> {
    public Message validate(Integer value) {
      return value % 2 == 0 ? null : Message.text("must be even");
    }
  }

  static class NoSevens implements InputFilter {
    public Verdict filter(Edit edit) {
      return edit.inserted().contains("7")
          ? new Verdict.Refuse(Message.text("takes no 7"))
          : Verdict.accept();
    }
  }
}
