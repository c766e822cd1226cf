package dev.formbind.benchmarks.cold;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles many models of twelve fields. Prints the whole time, and then the processor's part. */
public final class Compilation implements InvocationHandler {
  private static final String MODEL =
      """
      package models;

      import dev.formbind.annotation.*;
      import jakarta.validation.constraints.*;

      public class Model%d {
        @BindText @NotBlank @Size(max = 40) String firstName;
        @BindText @NotBlank @Size(max = 40) String lastName;
        @BindText @NotBlank @Email String email;
        @BindText @Size(max = 80) String street;
        @BindText @NotBlank @Size(max = 40) String city;
        @BindText @NotBlank @Pattern(regexp = "[0-9]{5}") String postcode;
        @BindInt @Min(18) @Max(120) int age;
        @BindInt @Min(0) @Max(20) int children;
        @BindInt @Min(50) @Max(250) int height;
        @BindInt @Min(0) @Max(999) int score;
        @BindDecimal(precision = 2) @NotNull @DecimalMin("0") java.math.BigDecimal credit;
        @Bind boolean newsletter;
      }
      """;

  private final Processor processor = ServiceLoader.load(Processor.class).findFirst().orElseThrow();
  private long processing;

  private Compilation() {}

  /** Takes the number of models. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("formbind-models");
    try {
      new Compilation().compile(Integer.parseInt(arguments[0]), folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void compile(int count, Path folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sources.add(Files.writeString(folder.resolve("Model" + i + ".java"), MODEL.formatted(i)));
    }
    long start = System.nanoTime();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              List.of("-d", folder.toString()),
              null,
              files.getJavaFileObjectsFromPaths(sources));
      Class<?>[] face = {Processor.class};
      task.setProcessors(
          List.of((Processor) Proxy.newProxyInstance(getClass().getClassLoader(), face, this)));
      if (!task.call() || !Files.exists(folder.resolve("models/Model0Binder.class"))) {
        throw new IllegalStateException("The models did not compile");
      }
    }
    System.out.println((System.nanoTime() - start) + " " + processing);
  }

  /** Times every call into the processor. */
  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    long start = System.nanoTime();
    try {
      return method.invoke(processor, arguments);
    } finally {
      processing += System.nanoTime() - start;
    }
  }
}
