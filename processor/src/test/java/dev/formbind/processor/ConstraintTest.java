package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Schema;
import dev.formbind.annotation.Bind;
import dev.formbind.type.TextType;
import jakarta.validation.Valid;
import java.io.File;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading Jakarta constraints. No provider is on this module's class path. */
class ConstraintTest {
  private static final String IMPORTS =
      "import jakarta.validation.*; import jakarta.validation.groups.*; import jakarta.validation.constraints.*; ";

  private static final String ENTITY =
      """
      interface Named { @Size(max = 30) String getName(); }
      abstract class Base<T> { @BindInt @Min(1) long id = 1; @NotNull abstract T getKind(); }
      record Spot(@BindText @NotBlank @Pattern(regexp = "[A-Z].*") @Pattern(regexp = ".*[a-z]") String town) {}
      public class Entity extends Base<String> implements Named {
        @BindText @Size(min = 2, max = 40) @NotBlank private String name = "Ada";
        @BindText String kind = "";
        @BindInt(max = 200) @Min(18) @DecimalMax(value = "120", inclusive = false) int age = 30;
        @BindInt @Max(300) @Positive byte small = 1;
        @BindDecimal @Digits(integer = 3, fraction = 2) @PositiveOrZero BigDecimal price;
        @BindDecimal(factor = "100") @Digits(integer = 1, fraction = 3) double rate;
        @BindDecimal @Min(16777217) Float coarse;
        @Bind @NotNull boolean plain;
        @Bind @AssertTrue(groups = Default.class) boolean agreed = true;
        @BindNested @Valid Spot spot = new Spot("Oslo");
        @BindList @Size(max = 1) List<@Valid Spot> spots = new ArrayList<>();
        @NotNull static String ignoredAsByAProvider;
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        String getKind() { return kind; }
        public static String problems() {
          Entity entity = new Entity();
          entity.age = 17;
          entity.spot = new Spot("OSLO");
          entity.spots = List.of(new Spot("Rome"), new Spot(" "));
          return EntityValidator.validate(entity, Locale.US).toString();
        }
      }
      """;

  private static final Map<Compiler, Build> ENTITIES = new ConcurrentHashMap<>();

  /** A mutation run comes back to this class with another processor. */
  @AfterAll
  static void forgetBuilds() {
    ENTITIES.clear();
  }

  private static Build build(Compiler compiler) {
    return new Build(compiler).using(Valid.class);
  }

  private static Build entity(Compiler compiler) {
    return ENTITIES.computeIfAbsent(
        compiler,
        key ->
            build(key)
                .type("p.Entity", IMPORTS + ENTITY)
                .options(
                    key == Compiler.JAVAC ? new String[] {"-Xlint:-auxiliaryclass"} : new String[0])
                .succeed());
  }

  @ParameterizedTest
  @EnumSource
  void constraintsShapeTheirFields(Compiler compiler) {
    Form<Object> form = entity(compiler).schema("p.Entity").form();
    Schema<Object> schema = form.schema();
    assertThat(
            schema.fields().stream()
                .filter(field -> form.field(field).isRequired())
                .map(Field::name))
        .containsExactly("id", "name", "kind", "age", "small", "rate", "agreed", "spot.town");
    assertThat(TextType.from(schema.field("name").orElseThrow().type()).maxLength()).isEqualTo(30);
    assertThat(
            Stream.of("age", "small", "price", "rate", "coarse")
                .map(
                    name -> CompiledConstraintTest.limits(schema.field(name).orElseThrow().type())))
        .containsExactly(
            "18..119",
            "1..127",
            "0..999.99/2",
            "-9.999..9.999/1",
            "-3.4028235E+38..3.4028235E+38/-1");
  }

  @ParameterizedTest
  @EnumSource
  void aModelWithOnlyStandardConstraintsRunsWithNoProviderAndNoApi(Compiler compiler)
      throws Exception {
    URL[] path = {
      entity(compiler).classes().toUri().toURL(),
      Build.home(Form.class).toUri().toURL(),
      Build.home(Bind.class).toUri().toURL()
    };
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      assertThat(bare.getResource("jakarta/validation/Valid.class")).isNull();
      assertThat(bare.getResource("org/hibernate/validator/HibernateValidator.class")).isNull();
      assertThat(bare.loadClass("p.Entity").getMethod("problems").invoke(null))
          .isEqualTo(
              "[Age must be at least 18., Town is not in the expected format., Spots can have at most one entry., Spots, row 2: Town is required.]");
    }
  }

  @Test
  void bothCompilersWriteTheSameCode() {
    assertThat(entity(Compiler.ECJ).generated()).isEqualTo(entity(Compiler.JAVAC).generated());
  }

  /** A member of a class, and the error that it gets. */
  private static final String FAULTS =
      """
      @BindInt(max = 5) @Min(10) int a; | @Min(10) contradicts max = 5
      @BindInt(min = 5) @Negative int a; | @Negative contradicts min = 5
      @BindInt @Min(10) @Max(5) int a; | @Min(10) contradicts @Max(5)
      @BindInt @DecimalMin("1.2") @DecimalMax("1.8") int a; | @DecimalMin("1.2") contradicts @DecimalMax("1.8")
      @BindDecimal(max = "0") @Positive double a; | @Positive contradicts max = 0
      @BindInt @Min(128) byte a; | @Min(128) contradicts the type byte
      @BindInt(min = 100) @Digits(integer = 2, fraction = 0) int a; | @Digits contradicts min = 100
      @BindText(maxLength = 5) @Size(min = 6) String a; | @Size(min = 6) contradicts maxLength = 5
      @BindText @NotEmpty @Size(max = 0) String a; | @NotEmpty contradicts @Size(max = 0)
      @BindText @Size(min = 9) @Size(max = 3) String a; | @Size(min = 9) contradicts @Size(max = 3)
      @BindText @NotNull @Null String a; | @Null contradicts @NotNull
      @BindInt @Null int a; | @Null contradicts the type int
      @Bind(required = true) @AssertFalse boolean a; | @AssertFalse contradicts required = true
      @BindDate @Past @Future LocalDate a; | @Future contradicts @Past
      @BindDecimal(precision = 3) @Digits(integer = 5, fraction = 2) BigDecimal a; | precision = 3 cannot be combined with @Digits(fraction = 2)
      @BindText @Size(min = 5, max = 2) String a; | min 5 is greater than max 2
      @BindText @Size(min = -1) String a; | min cannot be -1
      @BindInt @DecimalMin("1,5") int a; | value cannot be "1,5"
      @BindInt @DecimalMin("1e999999999") int a; | value cannot be "1e999999999"
      @BindText @Pattern(regexp = "(") String a; | regexp cannot be "("
      @BindInt @Size(max = 3) int a; | @Size cannot check a, whose type is int
      @BindText @NotBlank char[] a; | @NotBlank cannot check a, whose type is char[]. Remove it, or put it on text.
      @Bind @Past DayOfWeek a; | @Past cannot check a, whose type is DayOfWeek
      @BindInt @Max(-129) byte a; | @Max(-129) contradicts the type byte
      @BindDecimal @Positive @Negative double a; | @Positive contradicts @Negative
      @BindDecimal(min = "0") @Negative double a; | @Negative contradicts min = 0
      @BindDecimal(max = "0") @PositiveOrZero @Positive double a; | @Positive contradicts max = 0
      @BindInt(min = 2, max = 1) @NotNull int a; | min 2 is greater than max 1
      @BindDecimal(factor = "x") @Digits(integer = 1, fraction = 1) double a; | factor cannot be "x"
      @BindText @Size(max = -1) String a; | max cannot be -1
      @BindInt @Digits(integer = -1, fraction = 0) int a; | integer cannot be -1
      @BindInt @Digits(integer = 1, fraction = -1) int a; | fraction cannot be -1
      @BindText(required = true) @Null String a; | @Null contradicts required = true
      @BindText @Past String a; | @Past cannot check a, whose type is String. Remove it, or put it on a date or time.
      @Bind @Size(max = 1) Own a; enum Own { X } | @Size cannot check a, whose type is
      @Bind(optionsAtRunTime = true) @Min(1) UUID a; | @Min cannot check a, whose type is UUID. Remove it, or put it on a number or text.
      @Bind(optionsAtRunTime = true) @Min(1) Number a; | @Min on a, whose type is Number, needs
      @Bind(optionsAtRunTime = true) @Min(1) Custom a; | @Min on a, whose type is Custom, needs
      @Bind(optionsAtRunTime = true) @Min(1) OptionalInt a; | @Min on a, which is unwrapped, needs
      @BindText @NotNull(payload = jakarta.validation.valueextraction.Unwrapping.Skip.class) String a; | @NotNull on a, which is unwrapped, needs
      @BindText String a; @Email int b; | @Email on b, which is not bound, needs
      @Bind @Valid Month a; | @Valid on a needs
      @BindNested @Null Part a; record Part(@BindText String name) {} | @Null on a, whose type is
      @BindText @NotNull(message = "\\\\{ {payload}") String a; | @NotNull on a, whose message has an expression
      @BindInt @NegativeOrZero int a; | @NegativeOrZero on a, whose message has an expression
      @Bind(options = "x") List<String> a; List<? extends @NotBlank String> b; | @NotBlank in the type of b needs
      @BindText @Custom String a; | @Custom on a needs a Bean Validation provider. Add the dependency dev.formbind:formbind-jakarta
      @BindText @Custom @Custom String a; | @Custom on a needs
      @BindText String a; @NotNull String b; | @NotNull on b, which is not bound, needs
      @BindText String a; @AssertTrue boolean isFine() { return true; } | @AssertTrue on fine, which is not bound, needs
      @BindText String a; @Valid Object b; | @Valid on b needs
      @BindText @NotNull(groups = Runnable.class) String a; | @NotNull on a, which is in a group, needs
      @BindText @NotNull(message = "${1+1}") String a; | @NotNull on a, whose message has an expression
      @BindText @NotNull(message = "{outer}") String a; | @NotNull on a, whose message has an expression
      @Bind(options = "x") List<@NotBlank String> a; | @NotBlank in the type of a needs
      @BindText String a; Map<String, List<@Min(1) @Min(2) Integer>> b; | @Min in the type of b needs
      @BindText String a; @NotNull Optional<String> getA() { return Optional.of(a); } | @NotNull on a, whose type is Optional<String>, needs
      """;

  private static final String CUSTOM =
      """
      import java.lang.annotation.*;
      @Constraint(validatedBy = {}) @Retention(RetentionPolicy.RUNTIME) @Repeatable(Custom.All.class)
      public @interface Custom { @Retention(RetentionPolicy.RUNTIME) @interface All { Custom[] value(); } }
      """;

  @ParameterizedTest
  @EnumSource
  void eachFaultIsOneErrorOnItsLine(Compiler compiler) {
    Build build =
        build(compiler)
            .type("p.Custom", IMPORTS + CUSTOM)
            .file(
                "ValidationMessages.properties",
                "outer={inner}\ninner=${validatedValue}\njakarta.validation.constraints.NegativeOrZero.message={inner}\n");
    List<String> rows = FAULTS.lines().toList();
    for (int i = 0; i < rows.size(); i++) {
      build.type(
          "p.M" + i,
          IMPORTS + "class M" + i + " {\n" + rows.get(i).replaceAll(" \\| .*", "") + "\n}");
    }
    build.type("p.Whole", IMPORTS + "\n@Custom\nclass Whole { @BindText String a; }");
    build.type(
        "p.Hiding",
        IMPORTS
            + "class Hiding extends Hidden { @BindText String a; }\nclass Hidden { @NotNull String a; }");
    build.type(
        "p.Ordered",
        IMPORTS + "\n@GroupSequence(Ordered.class)\nclass Ordered { @BindText String a; }");
    List<String> errors = build.compile().errors().stream().map(Object::toString).toList();
    List<String> expected =
        new ArrayList<>(
            List.of(
                "Whole.java:2: @Custom on Whole needs",
                "Hiding.java:2: @NotNull on a, which is not bound, needs",
                "Ordered.java:2: @GroupSequence on Ordered needs"));
    for (int i = 0; i < rows.size(); i++) {
      expected.add("M" + i + ".java:2: " + rows.get(i).replaceAll(".* \\| ", ""));
    }
    assertThat(
            expected.stream()
                .filter(start -> errors.stream().noneMatch(error -> error.startsWith(start))))
        .as("missing from %s", errors)
        .isEmpty();
    assertThat(errors).hasSameSizeAs(expected);
  }

  static Stream<Arguments> compiledMembers() {
    return Stream.of(Compiler.values())
        .flatMap(
            compiler ->
                Stream.of(
                    arguments(
                        compiler,
                        "@Bind(options = \"x\") public List<@NotBlank String> tags; static final long L = 1L << 40; static final double D = 0.5; Runnable r = () -> {}; <@NotNull T extends @NotNull Number> void other(@NotNull T t) throws @NotNull Exception {} @NotNull String @NotNull [] other() { return null; }"),
                    arguments(
                        compiler,
                        "@BindText public String a; private Map<String, List<@NotBlank(groups = {Default.class}) String>> tags;"),
                    arguments(
                        compiler,
                        "@BindText public String a; public Optional<@NotBlank String> getTags() { return null; }")));
  }

  @ParameterizedTest
  @MethodSource("compiledMembers")
  void aContainerConstraintIsFoundInAClassFile(Compiler compiler, String members) {
    Build library =
        build(compiler)
            .type(
                "lib.Base", IMPORTS + "public class Base implements Cloneable { " + members + " }")
            .options("-proc:none")
            .compile();
    assertThat(library.errors()).isEmpty();
    Build application =
        build(compiler)
            .using(library.classes())
            .type("p.Model", "@FormModel class Model extends lib.Base {}");
    assertThat(application.compile().errors())
        .singleElement()
        .asString()
        .contains("@NotBlank in the type of tags needs");
  }

  @ParameterizedTest
  @EnumSource
  void standardConstraintsInAClassFileGiveTheSameCodeAsInSource(Compiler compiler) {
    String base =
        IMPORTS
            + """
            public class Base {
              @BindText @NotBlank @Size(min = 2) @Size(max = 9) private String name;
              @Bind(options = "x") public @NotEmpty List<String> tags;
              @Email(regexp = ".*", flags = Pattern.Flag.DOTALL) public String getName() { return name; }
              public void setName(String name) { this.name = name; }
            }
            """;
    String model = "@FormModel class Model extends lib.Base {}";
    Build clean = build(compiler).type("lib.Base", base).type("p.Model", model).succeed();
    Build apart =
        build(compiler)
            .using(build(compiler).type("lib.Base", base).succeed().classes())
            .type("p.Model", model)
            .succeed();
    assertThat(apart.generated().get("p/ModelBinder.java"))
        .contains("notBlank", "size(0, 9)", "DOTALL", "notEmpty")
        .isEqualTo(clean.generated().get("p/ModelBinder.java"));
  }

  @Test
  void aContainerConstraintIsFoundOnTheModulePath() {
    Build library =
        build(Compiler.JAVAC)
            .options("-proc:none")
            .module(
                "module lib { requires transitive dev.formbind; requires transitive jakarta.validation; exports lib; }")
            .type(
                "lib.Base",
                IMPORTS
                    + "public class Base { @Bind(options = \"x\") public List<@NotBlank String> tags; }")
            .compile();
    Build application =
        build(Compiler.JAVAC)
            .using(library.classes())
            .module("module app { requires lib; }")
            .type("p.Model", "@FormModel class Model extends lib.Base {}");

    assertThat(application.compile().errors())
        .singleElement()
        .asString()
        .contains("@NotBlank in the type of tags needs");
  }

  @Test
  void aMalformedMessageBundleIsPassedOverAsItWillBeAtRunTime() {
    Build build =
        build(Compiler.JAVAC)
            .file(
                "ValidationMessages.properties",
                "jakarta.validation.constraints.NotNull.message=${1}\nbad=\\u12\n")
            .type("p.Model", IMPORTS + "class Model { @BindText @NotNull String a; }");

    assertThat(build.succeed().generated().get("p/ModelBinder.java")).contains("notNull()");
  }

  @ParameterizedTest
  @EnumSource
  void aStaleClassFileIsNotConsulted(Compiler compiler) {
    String model = IMPORTS + "class Model { @Bind(options = \"x\") List<%s String> tags; }";
    Build earlier =
        build(compiler)
            .type("p.Model", model.formatted("@NotBlank"))
            .options("-proc:none")
            .compile();
    assertThat(
            build(compiler)
                .using(earlier.classes())
                .type("p.Model", model.formatted(""))
                .succeed()
                .generated())
        .containsKey("p/ModelBinder.java");
  }

  /** As Gradle does for a class that has not changed but whose generated files it wants again. */
  @Test
  void aContainerConstraintIsFoundInAClassThatIsProcessedByName() {
    Build earlier =
        build(Compiler.JAVAC)
            .type(
                "p.Model",
                IMPORTS + "class Model { @Bind(options = \"x\") List<@NotBlank String> tags; }")
            .options("-proc:none")
            .compile();
    String path =
        Stream.of(
                earlier.classes(),
                Build.home(Form.class),
                Build.home(Bind.class),
                Build.home(Valid.class))
            .map(Object::toString)
            .collect(Collectors.joining(File.pathSeparator));
    StringWriter log = new StringWriter();
    var task =
        Compiler.JAVAC
            .tool()
            .getTask(
                log,
                null,
                null,
                List.of("-cp", path, "-d", earlier.classes().toString()),
                List.of("p.Model"),
                null);
    task.setProcessors(List.of(new FormbindProcessor()));
    assertThat(task.call()).isFalse();
    assertThat(log.toString()).contains("@NotBlank in the type of tags needs");
  }
}
