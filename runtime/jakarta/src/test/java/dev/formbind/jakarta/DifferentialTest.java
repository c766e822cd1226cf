package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Problem;
import dev.formbind.jakarta.Subjects.Subject;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated validators against the real Hibernate Validator. */
class DifferentialTest {
  private static final List<Subject> SUBJECTS = new Subjects().all;
  private static final Validator HIBERNATE =
      Validation.buildDefaultValidatorFactory().getValidator();
  private static final AtomicInteger COMPARED = new AtomicInteger();

  @TempDir static Path folder;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (int i = 0; i < SUBJECTS.size(); i++) {
      sources.put(
          "subjects/M" + i + ".java", "package subjects; " + SUBJECTS.get(i).source("M" + i));
    }
    Javac.compile(folder, sources, "-cp", Javac.CLASS_PATH);
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, DifferentialTest.class.getClassLoader());
  }

  @AfterAll
  static void report() throws IOException {
    loader.close();
    System.out.println("Verdicts compared with Hibernate Validator's: " + COMPARED);
  }

  static List<Subject> subjects() {
    return SUBJECTS;
  }

  @Test
  void allTheStandardConstraintsAreTried() {
    assertThat(
            SUBJECTS.stream()
                .flatMap(subject -> subject.constraints().stream())
                .map(text -> text.replaceAll("\\(.*", ""))
                .distinct())
        .hasSize(22);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void noVerdictDiffers(Subject subject) throws Exception {
    String name = "M" + SUBJECTS.indexOf(subject);
    assertThat(folder.resolve("subjects/" + name + "Binder.java"))
        .content()
        .doesNotContain("validateWith");
    Class<?> type = loader.loadClass("subjects." + name);
    var validate = loader.loadClass("subjects." + name + "Validator").getMethod("validate", type);
    List<String> differences = new ArrayList<>();
    for (Object value : subject.values()) {
      Object model = type.getConstructor().newInstance();
      for (var field : type.getFields()) {
        field.set(model, value);
      }
      List<Boolean> expected = verdicts(model, subject);
      Map<String, String> codes = codes((List<?>) validate.invoke(null, model));
      // Only the clock can change a verdict, and only for a value that it is just passing.
      boolean ticking =
          subject.constraints().contains("@Past") && !expected.equals(verdicts(model, subject));
      for (int i = 0; !ticking && i < expected.size(); i++) {
        String code = codes.getOrDefault("f" + i, "");
        // The field's type may have a complaint of its own, but none that a constraint caused.
        boolean agrees =
            expected.get(i)
                ? code.equals(codes.getOrDefault("bare", ""))
                : code.startsWith("constraint.");
        if (!agrees) {
          differences.add(
              "%s on [%s]: valid is %s, but got '%s'"
                  .formatted(subject.constraints().get(i), value, expected.get(i), code));
        }
        COMPARED.incrementAndGet();
      }
    }
    assertThat(differences.stream().limit(10)).isEmpty();
  }

  /** Fails if a field has two problems. */
  private static Map<String, String> codes(List<?> problems) {
    return problems.stream()
        .map(Problem.class::cast)
        .collect(Collectors.toMap(Problem::path, Problem::code));
  }

  private static List<Boolean> verdicts(Object model, Subject subject) {
    return IntStream.range(0, subject.constraints().size())
        .mapToObj(i -> isValid(model, "f" + i))
        .toList();
  }

  private static boolean isValid(Object model, String property) {
    try {
      return HIBERNATE.validateProperty(model, property).isEmpty();
    } catch (ValidationException e) {
      // Its @Digits throws on NaN and infinity, which is no acceptance.
      assertThat(e).hasCauseInstanceOf(NumberFormatException.class);
      return false;
    }
  }
}
