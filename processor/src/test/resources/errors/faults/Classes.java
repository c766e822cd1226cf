package faults;

import dev.formbind.*;
import dev.formbind.annotation.*;
import dev.formbind.message.*;
import java.util.*;

class Classes {
  // error: Even cannot serve here. It must implement FieldValidator<String>. [formbind:wrong-class]
  @BindText(validators = Even.class) String name;
  // error: Even cannot serve here. It must implement InputFilter. [formbind:wrong-class]
  @BindInt(inputFilters = Even.class) int count;
  // error: String cannot serve here. It must implement Converter<UUID>. [formbind:wrong-class]
  @Bind(converter = String.class) UUID id;
  // error: int cannot serve here. It must implement FieldValidator<Long>. [formbind:wrong-class]
  @BindInt(validators = int.class) long primitive;
  // error: Generated code cannot make an instance of Inner. Make it a concrete top-level or static class without type parameters, with a package-private or public constructor that has no parameters or checked exceptions. [formbind:not-instantiable]
  @BindInt(validators = Inner.class) int inner;
  // error: Generated code cannot make an instance of Multiple. Make it a concrete top-level or static class without type parameters, with a package-private or public constructor that has no parameters or checked exceptions. [formbind:not-instantiable]
  @BindInt(validators = Multiple.class) int multiple;
  // error: inputFilters has no effect on a read-only field. Remove it. [formbind:no-effect]
  @BindText(readOnly = true, inputFilters = Open.class) String shown;

  // error: Words cannot serve here. It must implement Converter<CharSequence>. [formbind:wrong-class]
  @Bind(converter = Words.class) CharSequence wider;

  static class Words implements Converter<String> {
    public String format(String value, Locale locale) { return value; }
    public Reading<String> parse(String text, Locale locale) { return Reading.of(text); }
  }

  static class Even implements FieldValidator<Integer> {
    public Message validate(Integer value) { return null; }
  }

  class Inner extends Even {}

  static class Multiple extends Even {
    Multiple(int of) {}
  }

  static class Open implements InputFilter {
    public Verdict filter(Edit edit) { return Verdict.accept(); }
  }
}
