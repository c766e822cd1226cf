package dev.formbind.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StructureTest {
  static List<Path> modules() {
    return Library.modules();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void importsRunOneWay(Path module) {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(classesOf(module));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void packagesAreNamedForConcepts(Path module) {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..utils..", "..impl..", "..helper..", "..helpers..")
        .check(classesOf(module));
  }

  @Test
  void theCoreUsesNothingOfTheJdkButJavaBase() {
    JavaClasses core = classesOf(Library.CORE);
    Set<String> allowed = new HashSet<>(Object.class.getModule().getPackages());
    allowed.addAll(List.of("dev.formbind.annotation", "org.jspecify.annotations"));
    core.forEach(type -> allowed.add(type.getPackageName()));

    assertThat(core)
        .flatMap(JavaClass::getDirectDependenciesFromSelf)
        .filteredOn(use -> !allowed.contains(use.getTargetClass().getPackageName()))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void theCoreModuleRequiresNoToolkit() {
    var core = ModuleFinder.of(Library.classes(Library.CORE)).find("dev.formbind").orElseThrow();
    assertThat(core.descriptor().requires())
        .map(required -> required.name())
        .containsExactlyInAnyOrder("java.base", "dev.formbind.annotation", "org.jspecify");
  }

  private static JavaClasses classesOf(Path module) {
    return new ClassFileImporter().importPath(Library.classes(module));
  }
}
