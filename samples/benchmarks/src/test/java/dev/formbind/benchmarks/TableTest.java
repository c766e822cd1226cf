package dev.formbind.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void aTargetIsJudgedBeforeTheFigureIsRounded() {
    Table table = new Table();
    table.atMost("a", "x / y", 0.6, 0.6);
    table.atMost("b", "x / y", 0.6001, 0.6);
    table.atLeast("c", "y / x", 2.99, 3);

    assertThat(table.toString())
        .contains(
            "| a | x / y | 0.6 | at most 0.6 | met |",
            "| b | x / y | 0.6 | at most 0.6 | **MISSED** |",
            "| c | y / x | 2.99 | at least 3 | **MISSED** |");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    assertThat(Figures.median(List.of(900.0, 2.0, 1.0))).isEqualTo(2);
    assertThat(Figures.median(List.of(900.0, 2.0, 1.0, 4.0))).isEqualTo(3);
  }
}
