package features;

import dev.formbind.*;
import dev.formbind.annotation.*;
import dev.formbind.message.*;
import java.math.*;
import java.time.*;
import java.util.*;
import java.io.File;
import java.nio.file.Path;

class Everything {
  @BindText(secret = true, maxLength = 8) char[] password;
  @BindText(mask = "##-??") String code;
  @BindText(multiline = true, trim = true, emptyAsNull = true) String notes;
  @BindInt(unsigned = true, radix = 16, max = 255) byte flags;
  @BindInt(min = -5_000_000_000L, grouping = true, unit = "m") Long depth;
  @BindInt(min = Long.MIN_VALUE) BigInteger big;
  @BindInt(zeroAsBlank = true) short spare;
  @BindDecimal(factor = "100", precision = 2, trailingZeros = false, max = "1", unit = "%") double rate;
  @BindDecimal(exponent = true, zeroAsBlank = true) Float tiny;
  @BindDecimal(precision = 0) BigDecimal whole;
  @BindDate(pattern = "dd|MM|yyyy", max = "2030-12-31") LocalDate day;
  @BindDate(min = "09:00", max = "17:30:15") LocalTime time;
  @BindDate(min = "2020-01-01T08:00") LocalDateTime moment;
  @Bind Boolean maybe;
  @Bind(options = {"Oak", "Elm"}) String tree;
  @Bind(options = {"Low", "High"}) int level;
  @Bind(optionsFrom = "sizes") List<Long> sizes;
  @Bind(optionsAtRunTime = true) String printer;
  @Bind final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
  @Bind(directory = true) Path folder;
  @Bind File file;
  @Bind(converter = Words.class) List<String> words;
  @BindInt(validators = {Even.class, Small.class}, inputFilters = NoSevens.class) int even;

  static List<Long> sizes() { return List.of(10L, 20L); }

  static class Words implements Converter<List<String>> {
    public String format(List<String> value, Locale locale) { return String.join(" ", value); }
    public Reading<List<String>> parse(String text, Locale locale) { return Reading.of(List.of(text.split(" "))); }
  }

  record Even() implements FieldValidator<Integer> {
    public Message validate(Integer value) { return value % 2 == 0 ? null : Message.text("must be even"); }
  }

  static class Small implements FieldValidator<Number> {
    public Message validate(Number value) { return value.intValue() < 10 ? null : Message.text("must be small"); }
  }

  static class NoSevens implements InputFilter {
    public Verdict filter(Edit edit) { return edit.inserted().contains("7") ? new Verdict.Refuse(Message.text("takes no 7")) : Verdict.accept(); }
  }
}
