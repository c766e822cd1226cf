package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Field;
import dev.formbind.FieldType;
import dev.formbind.Problem;
import dev.formbind.Schema;
import dev.formbind.type.DecimalType;
import dev.formbind.type.NumberType;
import dev.formbind.type.TextType;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What constraints do to a field. Each row is a member of a model, and what must come of it. */
class CompiledConstraintTest {
  /** The field's length limit, or its range and precision. */
  private static final String LIMITS =
      """
      @BindText @Size(max = 1) String a; | 1
      @BindText @Size(max = 8) char[] a; | 8
      @BindText @Size(max = 0) String a; | 1000000
      @BindText @Size(min = 1) String a; | 1000000
      @BindText(maxLength = 5) @Size(min = 5, max = 9) String a; | 5
      @BindText(mask = "##-##") @Size(max = 4) String a; | 1000000
      @BindInt @Min(5) @Max(5) int a; | 5..5
      @BindInt @NegativeOrZero byte a; | -128..0
      @BindInt @Min(-129) @Max(127) byte a; | -128..127
      @BindInt @DecimalMin(value = "1.5", inclusive = false) @DecimalMax("9.5") byte a; | 2..9
      @BindInt @Positive @Max(5000000000L) BigInteger a; | 1..5000000000
      @BindInt @Positive @DecimalMax("9223372036854775808") BigInteger a; | 1..null
      @BindInt(unsigned = true, min = 200) @Max(-1) byte a; | 200..255
      @BindInt @Digits(integer = 2, fraction = 2) byte a; | -99..99
      @BindDecimal(min = "0") @NegativeOrZero BigDecimal a; | 0..0/-1
      @BindDecimal(min = "0.1234567", max = "1") @NotNull Float a; | 0.1234567..1/-1
      @BindDecimal(min = "0", max = "1") @DecimalMin("0.123456") @DecimalMax("0.9999999") Float a; | 0.123456..1/-1
      @BindDecimal(min = "0", max = "1e7") @Max(1000000) Float a; | 0..1E+7/-1
      @BindDecimal @DecimalMin("1e-30") @DecimalMax("1e31") BigDecimal a; | 1E-30..null/-1
      @BindDecimal(precision = 2) @Digits(integer = 1, fraction = 2) BigDecimal a; | -9.99..9.99/2
      @BindDecimal @Digits(integer = 1, fraction = 2) @Digits(integer = 3, fraction = 1) BigDecimal a; | -9.99..9.99/1
      @BindDecimal(factor = "12") @Digits(integer = 1, fraction = 2) BigDecimal a; | -9.99..9.99/-1
      @BindDecimal(factor = "100") @Digits(integer = 1, fraction = 0) BigDecimal a; | -9..9/0
      @BindDecimal @Digits(integer = 2000000000, fraction = 30) BigDecimal a; | null..null/30
      @BindDecimal @Digits(integer = 1, fraction = 2000000000) BigDecimal a; | null..null/-1
      """;

  /** Whether the field has the required mark, and the problems of a new model. */
  private static final String VERDICTS =
      """
      @BindText @Size(min = 2) String a = "x".repeat(99); | []
      @BindText @Size(min = 0, max = 0) String a = ""; | []
      @BindInt @Min(5000000000L) Long a = 4999999999L; | [A must be at least 5000000000.]
      @BindText @Email String a = "a@b"; | []
      @BindText @Email(regexp = ".*org", message = "no") String a = "a@b"; | [A no.]
      @BindText @Pattern(regexp = "a # (", flags = {Pattern.Flag.COMMENTS, Pattern.Flag.CASE_INSENSITIVE}) String a = "A"; | []
      @BindText @Size(min = 2, message = "needs {min} \\\\{x\\\\} {other}") String a = ""; | [A needs 2 {x} {other}.]
      @BindText @Size(min = 2, message = "costs ${min}") String a = ""; | [A costs $2.]
      @BindText @Size(min = 2, message = "{plain}") String a = ""; | [A needs 2.]
      @BindText @Size(min = 2, message = "{loop}") String a = "ab"; | []
      @BindNested @NotNull Part a; | [A is required.]
      @Bind(optionsAtRunTime = true) @Past Date a = new Date(0); | []
      @Bind(optionsAtRunTime = true) @Future(message = "no") GregorianCalendar a = new GregorianCalendar(2000, 1, 1); | [A no.]
      @BindText String a; @NotNull void getReady() {} @NotNull String isOdd() { return null; } @NotNull String name() { return null; } | []
      @BindText @Notes(@Deprecated) String a; | []
      @BindText @NotNull(message = "${1}") String a; | * [Asked.]
      @BindText @NotEmpty(message = "${1}") String a; | * [Asked.]
      @BindText @NotBlank(message = "${1}") String a; | * [Asked.]
      @Bind @AssertTrue(message = "${1}") boolean a; | * [Asked.]
      @BindText @Email(message = "${1}") String a; | [Asked.]
      @BindText @NotNull(groups = Runnable.class) String a; | [Asked.]
      """;

  /** Stands in for {@code formbind-jakarta}, which is built after this module. */
  private static final String PROVIDER =
      """
      import dev.formbind.ModelValidator; import dev.formbind.message.Message; import java.util.concurrent.*;
      public class JakartaValidation implements ModelValidator {
        public static ModelValidator standard() { return new JakartaValidation(); }
        public CompletableFuture<?> start() { return CompletableFuture.completedFuture(null); }
        public <T> T copy(T model, Map<String, Object> changes) { return model; }
        public List<Violation> validate(Object model, Locale locale) { return List.of(new Violation("", Message.text("Asked."))); }
      }
      """;

  @TestFactory
  Stream<DynamicNode> aLimitIsTakenOverOnlyWhereItRefusesNothingValid() {
    return table(LIMITS, (schema, model) -> limits(schema.fields().get(0).type()));
  }

  @TestFactory
  Stream<DynamicNode> eachConstraintIsCompiledOrLeftToTheProvider() {
    return table(VERDICTS, CompiledConstraintTest::verdict);
  }

  private static Stream<DynamicNode> table(
      String table, BiFunction<Schema<Object>, Object, String> outcome) {
    List<String[]> rows = table.lines().map(row -> row.split(" \\| ", 2)).toList();
    String models =
        IntStream.range(0, rows.size())
            .mapToObj(i -> "public static class M" + i + " { " + rows.get(i)[0] + " }\n")
            .collect(Collectors.joining());
    return Stream.of(Compiler.values())
        .flatMap(
            compiler -> {
              Build build =
                  new Build(compiler)
                      .using(Valid.class)
                      .file(
                          "ValidationMessages.properties", "plain=needs {min}\nloop=again {loop}\n")
                      .type("dev.formbind.jakarta.JakartaValidation", PROVIDER)
                      .type("p.Part", "record Part(@BindText String name) {}")
                      .type("p.Notes", "@interface Notes { Deprecated[] value(); }")
                      .type(
                          "p.Rows",
                          "import jakarta.validation.constraints.*; public class Rows {"
                              + models
                              + "}")
                      .succeed();
              return IntStream.range(0, rows.size())
                  .mapToObj(
                      i ->
                          DynamicTest.dynamicTest(
                              compiler + ": " + rows.get(i)[0],
                              () ->
                                  assertThat(
                                          outcome.apply(
                                              build.schema("p.Rows_M" + i),
                                              build
                                                  .load("p.Rows$M" + i)
                                                  .getConstructor()
                                                  .newInstance()))
                                      .as(rows.get(i)[0])
                                      .isEqualTo(rows.get(i)[1])));
            });
  }

  static String limits(FieldType<?> type) {
    if (type instanceof NumberType<?> number) {
      return number.min()
          + ".."
          + number.max()
          + (type instanceof DecimalType<?> decimal ? "/" + decimal.precision() : "");
    }
    return String.valueOf(TextType.from(type).maxLength());
  }

  private static String verdict(Schema<Object> schema, Object model) {
    Field<Object, ?> field = schema.fields().get(0);
    return (schema.form().field(field).isRequired() ? "* " : "")
        + schema.validate(model, Locale.US).stream().map(Problem::message).toList();
  }
}
