package dev.formbind.processor.view;

import com.palantir.javapoet.ClassName;
import dev.formbind.processor.source.Lookup;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a toolkit's binding class does not say about its widgets. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are made by List.of.
enum Toolkit {
  SWING(
      "Swing",
      "SwingBinding",
      List.of("java.awt.Component", "javax.swing.ButtonGroup"),
      List.of("javax.swing.JLabel", "javax.swing.JProgressBar", "javax.swing.JScrollBar"),
      List.of("javax.swing.ButtonGroup", "javax.swing.JRadioButton", "javax.swing.JMenuItem")),
  JAVAFX(
      "JavaFX",
      "FxBinding",
      List.of(
          "javafx.scene.Node", "javafx.scene.control.ToggleGroup", "javafx.scene.control.MenuItem"),
      List.of(
          "javafx.scene.control.Label",
          "javafx.scene.text.Text",
          "javafx.scene.control.ProgressIndicator",
          "javafx.scene.control.ScrollBar"),
      List.of(
          "javafx.scene.control.ToggleGroup",
          "javafx.scene.control.ToggleButton",
          "javafx.scene.control.MenuItem")),
  SWT(
      "SWT",
      "SwtBinding",
      List.of("org.eclipse.swt.widgets.Widget"),
      List.of("org.eclipse.swt.widgets.Label", "org.eclipse.swt.widgets.ProgressBar"),
      List.of("org.eclipse.swt.widgets.Button", "org.eclipse.swt.widgets.MenuItem"));

  private final String title;
  private final String binding;
  private final List<String> roots;
  private final List<String> displays;
  private final List<String> doubtful;

  Toolkit(
      String title,
      String binding,
      List<String> roots,
      List<String> displays,
      List<String> doubtful) {
    this.title = title;
    this.binding = binding;
    this.roots = roots;
    this.displays = displays;
    this.doubtful = doubtful;
  }

  /** The toolkit of which a type is a widget, or null. */
  static @Nullable Toolkit of(TypeMirror type, Lookup lookup) {
    return Stream.of(values())
        .filter(toolkit -> isAny(type, toolkit.roots, lookup))
        .findFirst()
        .orElse(null);
  }

  /** Whether a widget usually shows something and edits nothing. */
  boolean displays(TypeMirror type, Lookup lookup) {
    return isAny(type, displays, lookup);
  }

  /** Whether a widget may well be a command, or part of a group that is bound as a whole. */
  boolean isDoubtful(TypeMirror type, Lookup lookup) {
    return isAny(type, doubtful, lookup);
  }

  /** What ends the names of the adapter's artifact, package and module. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  ClassName binding() {
    return ClassName.get("dev.formbind." + id(), binding);
  }

  private static boolean isAny(TypeMirror type, List<String> classes, Lookup lookup) {
    return type.getKind() == TypeKind.DECLARED
        && classes.stream().anyMatch(name -> lookup.asSupertype(type, name) != null);
  }

  @Override
  public String toString() {
    return title;
  }
}
