package dev.formbind.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Doclint cannot ask for a comment without also asking for a tag on every parameter. */
class JavadocTest {
  static Stream<Path> exportedPackages() {
    return Library.modules().stream()
        .flatMap(
            module ->
                ModuleFinder.of(Library.classes(module)).findAll().stream()
                    .flatMap(found -> found.descriptor().exports().stream())
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .map(name -> Library.sources(module).resolve(name.replace('.', '/'))));
  }

  @ParameterizedTest
  @MethodSource("exportedPackages")
  void everyExportedTypeHasJavadoc(Path folder) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> entries = Files.list(folder)) {
      var sources =
          files.getJavaFileObjectsFromPaths(entries.filter(Files::isRegularFile).toList());
      JavacTask task = (JavacTask) javac.getTask(null, files, null, null, null, sources);
      VisibleTypes types = new VisibleTypes();
      for (CompilationUnitTree unit : task.parse()) {
        types.scan(unit, null);
      }
      assertThat(types.found)
          .isNotEmpty()
          .filteredOn(type -> Trees.instance(task).getDocComment(type) == null)
          .map(type -> ((ClassTree) type.getLeaf()).getSimpleName())
          .as("types with no Javadoc in %s", folder)
          .isEmpty();
    }
  }

  private static final class VisibleTypes extends TreePathScanner<Void, Void> {
    final List<TreePath> found = new ArrayList<>();

    @Override
    public Void visitClass(ClassTree type, Void unused) {
      Set<Modifier> modifiers = type.getModifiers().getFlags();
      Tree.Kind owner = getCurrentPath().getParentPath().getLeaf().getKind();
      if (modifiers.contains(Modifier.PUBLIC)
          || modifiers.contains(Modifier.PROTECTED)
          || owner == Tree.Kind.INTERFACE
          || owner == Tree.Kind.ANNOTATION_TYPE) {
        found.add(getCurrentPath());
        return super.visitClass(type, null);
      }
      return null;
    }
  }
}
