package dev.formbind.swt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.annotation.Filter;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulePathTest {
  /** Uses the module from the class path's unnamed module, with SWT as an automatic one. */
  private static final String PROGRAM =
      """
      import dev.formbind.*;
      import dev.formbind.swt.*;
      import dev.formbind.type.*;
      import org.eclipse.swt.widgets.*;

      class Program {
        public static void main(String[] arguments) {
          LoneField<String> name = LoneField.of("Name", TextType.string(), "Ada");
          SwtForm<LoneField<String>> panel = SwtForm.of(new Shell(), name.form());
          ((Text) panel.control(name.field())).setText("Eve");
          System.out.println(SwtForm.class.getModule().getName() + " " + name.value());
        }
      }
      """;

  @Test
  void runsOnTheModulePathWithoutNamingAPlatform(@TempDir Path folder) throws Exception {
    StringJoiner modules = new StringJoiner(File.pathSeparator);
    for (Class<?> member : List.of(SwtForm.class, Form.class, Filter.class, SWT.class)) {
      modules.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    // The empty jar that every platform's SWT depends on.
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (jar.contains("org.eclipse.swt-")) {
        modules.add(jar);
      }
    }
    Path program = Files.writeString(folder.resolve("Program.java"), PROGRAM);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-p",
                modules.toString(),
                "--add-modules",
                "ALL-MODULE-PATH",
                program.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("dev.formbind.swt Eve");
  }
}
