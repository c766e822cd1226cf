package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs tests that were compiled together with their models, so that they use generated code as an
 * application does, types and all. Each is a public static method of a class named {@code
 * ...Scenarios}.
 */
final class Scenarios {
  private Scenarios() {}

  static DynamicNode of(String title, Build build) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Build.filesIn(build.classes())) {
      if (file.toString().endsWith("Scenarios.class")) {
        String name =
            build
                .classes()
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replace(".class", "");
        Stream.of(build.load(name).getMethods())
            .filter(method -> java.lang.reflect.Modifier.isStatic(method.getModifiers()))
            .sorted(Comparator.comparing(Method::getName))
            .forEach(
                method -> tests.add(DynamicTest.dynamicTest(method.getName(), () -> run(method))));
      }
    }
    assertThat(tests).isNotEmpty();
    return DynamicContainer.dynamicContainer(title, tests);
  }

  private static void run(Method method) throws Throwable {
    try {
      method.setAccessible(true);
      method.invoke(null);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
