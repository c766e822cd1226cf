package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Compiles everything in the resource folder {@code models} at once, and runs its scenarios. */
class GeneratedCodeTest {
  private static final Map<Compiler, Build> BUILDS = new HashMap<>();

  private static Build models(Compiler compiler) {
    return new Build(compiler)
        .using(org.assertj.core.api.Assertions.class, jakarta.persistence.Entity.class)
        .folder("models")
        .succeed();
  }

  private static Build shared(Compiler compiler) {
    return BUILDS.computeIfAbsent(compiler, GeneratedCodeTest::models);
  }

  @TestFactory
  Stream<DynamicNode> behavesAsDeclared() {
    return Stream.of(Compiler.values())
        .map(compiler -> Scenarios.of(compiler.name(), shared(compiler)));
  }

  @Test
  void isTheSameFromBothCompilers() {
    assertThat(shared(Compiler.ECJ).generated()).isEqualTo(shared(Compiler.JAVAC).generated());
  }

  @Test
  void isTheSameFromRunToRun() {
    assertThat(models(Compiler.JAVAC).generated()).isEqualTo(shared(Compiler.JAVAC).generated());
  }
}
