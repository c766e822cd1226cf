package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Runs the real compiler with the real processor. */
final class Javac {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Javac() {}

  /** Compiles sources, given by path, and leaves the classes beside them. */
  static void compile(Path folder, Map<String, String> sources, String... options)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-encoding",
            "UTF-8",
            "-d",
            folder.toString(),
            "--processor-path",
            CLASS_PATH,
            "-processor",
            "dev.formbind.processor.FormbindProcessor"));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
  }
}
