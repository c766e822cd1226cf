package dev.formbind.processor;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that the processor is held to. */
enum Compiler {
  JAVAC,
  ECJ;

  JavaCompiler tool() {
    return this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
  }

  List<String> options() {
    return this == JAVAC
        ? List.of("-Xlint:all", "-Xmaxerrs", "1000")
        : List.of("-warn:+allDeprecation", "-maxProblems", "1000");
  }
}
