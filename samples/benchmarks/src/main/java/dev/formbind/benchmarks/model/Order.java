package dev.formbind.benchmarks.model;

import dev.formbind.annotation.BindList;
import java.util.ArrayList;
import java.util.List;

/** A model with a table. */
public final class Order {
  @BindList List<Line> lines = new ArrayList<>();

  public Order(int size) {
    for (int i = 0; i < size; i++) {
      lines.add(new Line());
    }
  }
}
