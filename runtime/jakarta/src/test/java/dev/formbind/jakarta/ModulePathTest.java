package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A modular application in a JVM of its own. */
@Timeout(300)
class ModulePathTest {
  private static final String MODULES =
      Stream.of(Javac.CLASS_PATH.split(File.pathSeparator, -1))
          .filter(
              entry ->
                  entry
                      .replace('\\', '/')
                      .matches(
                          ".*/((annotations|core|jakarta)/target/(classes|[^/]+\\.jar)|(hibernate-|jakarta\\.(el|validation)|expressly|classmate|jboss-logging)[^/]*\\.jar)"))
          .collect(Collectors.joining(File.pathSeparator));

  private static final String MODULE = "module app { requires dev.formbind.jakarta; %s }";

  private static final String MAIN =
      """
      package app;
      import dev.formbind.annotation.*;
      import jakarta.validation.constraints.*;
      public class Main {
        @BindText @Size(min = 3, message = "{short}") String name = "a";
        @BindInt @Max(value = 5, message = "{high}") int age;
        public static void main(String[] arguments) {
          var form = MainBinder.form(java.util.Locale.US);
          class FormWasMade {}
          new FormWasMade();
          form.load(new Main());
          form.setText(MainBinder.AGE, "6");
          System.out.println(form.problems());
        }
      }
      """;

  @TempDir Path folder;

  private String run(String opens) throws Exception {
    Files.writeString(
        folder.resolve("ValidationMessages.properties"),
        "short=needs {min}\nhigh=cannot be ${validatedValue}\n");
    Javac.compile(
        folder,
        Map.of("module-info.java", MODULE.formatted("opens app;"), "app/Main.java", MAIN),
        "--module-path",
        MODULES);
    // On its own, since the processor refuses a model whose package is closed.
    Javac.compile(
        folder, Map.of("module-info.java", MODULE.formatted(opens)), "--module-path", MODULES);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.log:tid",
                "--module-path",
                MODULES + File.pathSeparator + folder,
                "--module",
                "app/app.Main")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void bundlesAndExpressionsWorkOnceThePackageIsOpen() throws Exception {
    assertThat(run("opens app to dev.formbind.jakarta, org.hibernate.validator;"))
        .contains("[Name needs 3., Age cannot be 6.]");
  }

  @Test
  void aClosedPackageBlocksTheFormAndTheLogHasTheRemedy() throws Exception {
    assertThat(run(""))
        .contains(
            "The form could not be checked.",
            "opens app to dev.formbind.jakarta, org.hibernate.validator;");
  }

  @Test
  void theThreadThatMakesTheFormLoadsNoneOfTheProvider() throws Exception {
    run("opens app;");
    List<String> log = Files.readAllLines(folder.resolve("classes.log"));
    String made =
        log.stream().filter(line -> line.contains("FormWasMade")).findFirst().orElseThrow();
    String thread = made.substring(0, made.indexOf(']') + 1);
    assertThat(
            log.subList(0, log.indexOf(made)).stream()
                .filter(line -> line.startsWith(thread))
                .map(line -> line.substring(thread.length()).strip().replaceAll(" .*", ""))
                .filter(
                    name -> name.matches(".*(jakarta|hibernate).*") && !name.contains("$$Lambda")))
        .containsExactly("dev.formbind.jakarta.JakartaValidation", "dev.formbind.jakarta.Startup");
  }
}
