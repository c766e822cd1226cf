package dev.formbind.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that one release generated must run on every later runtime. */
class FrozenCodeTest {
  private static final Path WRITTEN = Path.of("frozen/written");

  static Stream<Path> releases() throws IOException {
    try (Stream<Path> releases = Files.list(Path.of("frozen/generated"))) {
      return releases.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void compilesAndRunsOnThisRuntime(Path generated, @TempDir Path classes) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString()));
    arguments.addAll(sources(WRITTEN));
    arguments.addAll(sources(generated));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("%s", errors).isZero();

    URL[] path = {classes.toUri().toURL(), WRITTEN.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      var main = loader.loadClass("shop.Session").getMethod("main", String[].class);
      assertThatNoException().isThrownBy(() -> main.invoke(null, (Object) new String[0]));
    }
  }

  private static List<String> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).toList();
    }
  }
}
