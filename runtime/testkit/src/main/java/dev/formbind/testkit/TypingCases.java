package dev.formbind.testkit;

import dev.formbind.FieldType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The rows of {@code typing.tsv}: keys or a paste into an empty control, and what comes of it. */
final class TypingCases {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private TypingCases() {}

  static void addTo(Suite suite) {
    for (String line : table().lines().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      Row row =
          new Row(
              cells[2].equals("paste"), unescape(cells[3]), unescape(cells[4]), unescape(cells[5]));
      suite.add(
          cells[2] + " \"" + cells[3] + "\" into " + cells[1] + " in " + cells[0],
          trial -> {
            trial.useLocale(Locale.forLanguageTag(cells[0]));
            row.run(trial, Declarations.typeOf(cells[1]));
          });
    }
  }

  private record Row(boolean pasted, String input, String shown, String stored) {
    <V> void run(Trial trial, FieldType<V> type) {
      Subject<V> value = trial.add("value", type, Widget.TEXT, type.blank());
      trial.open();
      value.focus().shows("");
      if (!pasted) {
        value.type(input);
      } else if (shown.isEmpty()) {
        value.paste(input).tells("Value");
      } else {
        value.paste(input);
      }
      value.shows(shown);
      if (stored.equals("error")) {
        trial.commitFails();
        value.shows(shown).hasError("Value");
      } else {
        trial.commit();
        value.stored(storedAs(type));
      }
    }

    private Object storedAs(FieldType<?> type) {
      if (type instanceof IntType<?>) {
        return Integer.valueOf(stored);
      }
      return type instanceof TextType<?> ? stored : Double.valueOf(stored);
    }
  }

  private static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(m -> Character.toString(Integer.parseInt(m.group(1), 16)));
  }

  private static String table() {
    try (InputStream in = TypingCases.class.getResourceAsStream("typing.tsv")) {
      return new String(
          Objects.requireNonNull(in, "typing.tsv").readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
