package dev.formbind.benchmarks.warm;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Property;
import dev.formbind.Schema;
import dev.formbind.adapter.Binding;
import dev.formbind.benchmarks.contender.MemoryToolkit;
import dev.formbind.benchmarks.contender.TextControl;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.type.IntType;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One edit in a form of many bound fields, after which an OK button asks how the form stands. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class WideForm {
  @Param({"10", "1000"})
  public int subject;

  private Form<int[]> form;
  private Box<String> edited;
  private boolean odd;

  @Setup
  public void setUp() {
    Schema.Builder<int[]> builder = Schema.builder();
    for (int i = 0; i < subject; i++) {
      int index = i;
      Property<int[], Integer> property =
          Property.of(
              model -> model[index],
              (model, value) -> model[index] = Objects.requireNonNull(value));
      builder.add(Field.of("field" + i, IntType.of(int.class).withRange(0, 120), property));
    }
    form = builder.build().form(Locale.US);
    Binding<int[]> binding = Binding.of(form, new MemoryToolkit());
    for (Field<int[], ?> field : form.schema().fields()) {
      edited = new Box<>("");
      binding.link(form.field(field), new TextControl<>(edited, false));
    }
    form.load(new int[subject]);
  }

  @Benchmark
  public boolean run() {
    odd = !odd;
    edited.set(odd ? "41" : "42");
    return form.isValid() && form.isDirty();
  }
}
