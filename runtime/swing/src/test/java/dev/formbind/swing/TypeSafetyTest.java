package dev.formbind.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeSafetyTest {
  private static final List<String> FITTING =
      List.of(
          "bind(text, new JTextField())",
          "bind(number, new JTextArea())",
          "bind(number, new JSpinner())",
          "bind(number, new JSlider())",
          "bind(flag, new JCheckBox())",
          "bind(flag, new JCheckBoxMenuItem())",
          "bind(text, new JComboBox<String>())",
          "bind(date, new JLabel())",
          "bindDate(date, new JSpinner())",
          "bindIndex(number, new JComboBox<String>())",
          "bindChoices(texts, new JList<String>())",
          "bindChoices(texts, new JCheckBox(), new JCheckBox())",
          "bindPath(path, new JTextField(), new JButton())");

  private static final List<String> UNFIT =
      List.of(
          "bind(text, new JSpinner())",
          "bind(text, new JSlider())",
          "bind(text, new JCheckBox())",
          "bind(number, new JCheckBox())",
          "bind(flag, new JSlider())",
          "bind(flag, new JButton())",
          "bind(date, new JProgressBar())",
          "bind(number, new JComboBox<String>())",
          "bind(text, new JList<Integer>())",
          "bind(text, new JTable())",
          "bind(text, new JPanel())",
          "bind(foreign, new JTextField())",
          "bindDate(text, new JSpinner())",
          "bindIndex(text, new JComboBox<String>())",
          "bindChoices(texts, new JList<Integer>())",
          "bindChoices(text, new JCheckBox())",
          "bindPath(texts, new JTextField(), new JButton())");

  @Test
  void exactlyTheControlsThatCannotHoldTheFieldFailToCompile(@TempDir Path out) {
    List<String> calls = Stream.concat(FITTING.stream(), UNFIT.stream()).toList();
    StringBuilder source =
        new StringBuilder(
            "import dev.formbind.*; import javax.swing.*; class Use<M> {"
                + " dev.formbind.swing.SwingBinding<M> b; Field<M, String> text; Field<M, Integer> number;"
                + " Field<M, Boolean> flag; Field<M, java.time.LocalDate> date; Field<Object, String> foreign;"
                + " Field<M, java.util.Set<String>> texts; Field<M, java.nio.file.Path> path; void use() {\n");
    calls.forEach(call -> source.append("b.").append(call).append(";\n"));
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Use.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return source + "}}";
          }
        };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    ToolProvider.getSystemJavaCompiler()
        .getTask(
            null, null, found, List.of("-proc:none", "-d", out.toString()), null, List.of(file))
        .call();

    assertThat(found.getDiagnostics())
        .filteredOn(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> calls.get((int) error.getLineNumber() - 2))
        .containsExactlyElementsOf(UNFIT);
  }
}
