package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Edit;
import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Verdict;
import dev.formbind.type.TextType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of the four tables of input cases, through binders generated from its annotation. */
class CasesTest {
  private static final Map<String, String> KINDS =
      Map.of(
          "long",
          "@BindInt Long",
          "unsigned",
          "@BindInt(unsigned = true) Long",
          "decimal",
          "@BindDecimal BigDecimal",
          "date",
          "@BindDate LocalDate",
          "time",
          "@BindDate LocalTime");

  private record Row(
      String line, String declaration, String locale, Consumer<Form<Object>> check) {}

  @TestFactory
  Stream<DynamicNode> everyRowHolds() {
    List<Row> rows =
        Stream.of(
                table("text", CasesTest::text),
                table("numbers", CasesTest::reading),
                table("dates", CasesTest::reading),
                table("typing", CasesTest::typing))
            .flatMap(List::stream)
            .toList();
    List<String> declarations = rows.stream().map(Row::declaration).distinct().toList();
    String models =
        IntStream.range(0, declarations.size())
            .mapToObj(i -> "static class M" + i + " { " + declarations.get(i) + " value; }\n")
            .collect(Collectors.joining());
    return Stream.of(Compiler.values())
        .map(
            compiler -> {
              Build build =
                  new Build(compiler)
                      .type(
                          "p.Cases",
                          "import static dev.formbind.annotation.Filter.*; class Cases {"
                              + models
                              + "}")
                      .succeed();
              return DynamicContainer.dynamicContainer(
                  compiler.name(),
                  rows.stream()
                      .map(
                          row ->
                              DynamicTest.dynamicTest(
                                  row.line(),
                                  () ->
                                      row.check()
                                          .accept(
                                              build
                                                  .schema(
                                                      "p.Cases_M"
                                                          + declarations.indexOf(row.declaration()))
                                                  .form(Locale.forLanguageTag(row.locale()))))));
            });
  }

  private static List<Row> table(String name, BiFunction<String, String[], Row> reader) {
    List<Row> rows =
        Build.read(Build.home(CasesTest.class).resolve("cases/" + name + ".tsv"))
            .lines()
            .skip(1)
            .map(line -> reader.apply(name + ": " + line, line.split("\t", -1)))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static Row text(String line, String[] cells) {
    String declaration =
        "@BindText(filter = {%s}, required = %s, includes = {%s}, excludes = {%s}, includeChars = %s, excludeChars = %s) String"
            .formatted(
                cells[0].replace('+', ','),
                cells[1],
                literals(cells[2]),
                literals(cells[3]),
                literal(cells[4]),
                literal(cells[5]));
    return new Row(
        line,
        declaration,
        "en-US",
        form -> {
          form.setText(field(form), unescape(cells[6]));
          assertThat(form.commit().isPresent()).as(line).isEqualTo(Boolean.parseBoolean(cells[7]));
        });
  }

  private static Row reading(String line, String[] cells) {
    return new Row(
        line,
        KINDS.get(cells[1]),
        cells[0],
        form -> {
          form.setText(field(form), unescape(cells[2]));
          assertThat(stored(form, cells[1].equals("unsigned")))
              .as(line)
              .isEqualTo(
                  cells[1].equals("decimal") && cells[3].matches(".*\\d")
                      ? plain(cells[3])
                      : cells[3]);
        });
  }

  private static Row typing(String line, String[] cells) {
    return new Row(
        line,
        cells[1],
        cells[0],
        form -> {
          FieldState<?> state = form.field(field(form));
          String input = unescape(cells[3]);
          state.setText("");
          if (cells[2].equals("paste")) {
            enter(state, input, Edit.Kind.PASTED);
          } else {
            input
                .codePoints()
                .forEach(key -> enter(state, Character.toString(key), Edit.Kind.TYPED));
          }
          assertThat(state.text()).as(line).isEqualTo(unescape(cells[4]));
          assertThat(stored(form, false)).as(line).isEqualTo(unescape(cells[5]));
        });
  }

  private static void enter(FieldState<?> state, String input, Edit.Kind kind) {
    String text = state.text();
    Edit edit = new Edit(text, text.length(), text.length(), input, kind);
    Verdict verdict = state.filter(edit, true);
    if (verdict instanceof Verdict.Replace other) {
      state.setText(text.substring(0, other.start()) + other.text() + text.substring(other.end()));
    } else if (verdict instanceof Verdict.Accept) {
      state.setText(edit.result());
    }
  }

  /** What commit puts into the model, written as the tables write it. */
  private static String stored(Form<Object> form, boolean unsigned) {
    Object model = form.commit().orElse(null);
    if (model == null) {
      return "error";
    }
    form.load(model);
    Object value = form.get(field(form));
    if (value == null) {
      return form.field(field(form)).type() instanceof TextType ? "" : "empty";
    }
    if (value instanceof Number number) {
      return unsigned ? Long.toUnsignedString(number.longValue()) : plain(number.toString());
    }
    return value.toString();
  }

  private static Field<Object, ?> field(Form<Object> form) {
    return form.schema().fields().get(0);
  }

  private static String plain(String number) {
    return new BigDecimal(number).stripTrailingZeros().toPlainString();
  }

  private static String literals(String cell) {
    return cell.isEmpty()
        ? ""
        : Stream.of(cell.split("\\|")).map(CasesTest::literal).collect(Collectors.joining(", "));
  }

  private static String literal(String cell) {
    return "\"" + unescape(cell).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static String unescape(String cell) {
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(cell)
        .replaceAll(
            unit ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(unit.group(1), 16))));
  }
}
