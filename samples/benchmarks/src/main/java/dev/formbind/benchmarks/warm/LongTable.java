package dev.formbind.benchmarks.warm;

import dev.formbind.Form;
import dev.formbind.Rows;
import dev.formbind.benchmarks.model.Line;
import dev.formbind.benchmarks.model.LineBinder;
import dev.formbind.benchmarks.model.Order;
import dev.formbind.benchmarks.model.OrderBinder;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Loads a table, edits one cell in every row, and commits. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class LongTable {
  @Param({"1000", "10000"})
  public int subject;

  private Order order;
  private boolean odd;

  @Setup
  public void setUp() {
    order = new Order(subject);
  }

  @Benchmark
  public Order run() {
    odd = !odd;
    Form<Order> form = OrderBinder.form(Locale.US);
    form.load(order);
    Rows<Line> rows = form.rows(OrderBinder.LINES);
    for (int i = 0; i < subject; i++) {
      rows.row(i).setText(LineBinder.QUANTITY, odd ? "41" : "42");
    }
    return form.commit().orElseThrow();
  }
}
