package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Maps;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  @ParameterizedTest
  @CsvSource({
    "18, 120, 0, 100, 18, 120",
    ",, 5, 50, 5, 50",
    "10,, 0, 100, 10, 100",
    "500,, 0, 100, 500, 600",
    ", -5, 0, 100, -105, -5",
    "100,, 0, 100, 100, 200",
    ", 0, 0, 100, -100, 0",
    "7, 7, 7, 100, 7, 7",
    "0, 9000000000, 0, 100, 0, 100",
    "1000000000,, -2000000000, 0, 1000000000, 2000000000",
  })
  void takesTheFieldsBoundsAndLeavesRoomToMove(
      Long min, Long max, int ownMin, int ownMax, int lowest, int highest) {
    IntType<Long> type = IntType.of(long.class);
    type = min == null ? type : type.withMin(min);
    type = max == null ? type : type.withMax(max);
    Scale<Long> scale = Scale.of(Maps.state(type, 0L), ownMin, ownMax);
    assertThat(List.of(scale.min(), scale.max())).containsExactly(lowest, highest);
  }

  @Test
  void everyPositionOfADecimalIsExactAndReadsBack() {
    Scale<Double> scale = rate();
    assertThat(List.of(scale.min(), scale.max())).containsExactly(0, 100);
    assertThat(scale.value(7)).isEqualTo(0.07);
    for (int position = 0; position <= 100; position++) {
      assertThat(scale.position(scale.value(position))).isEqualTo(position);
    }
  }

  @ParameterizedTest
  @CsvSource({", 0", "NaN, 0", "-Infinity, 0", "Infinity, 100", "1e300, 100", "-3, 0", "0.256, 26"})
  void anyValueHasAPosition(Double value, int position) {
    assertThat(rate().position(value)).isEqualTo(position);
  }

  @Test
  void aPositionThatTheTypeCannotHoldHasNoValue() {
    assertThat(Scale.of(Maps.state(IntType.of(byte.class), (byte) 0), 0, 500).value(300)).isNull();
  }

  private static Scale<Double> rate() {
    return Scale.of(
        Maps.state(DecimalType.of(double.class).withRange("0", "1").withPrecision(2), 0.5), 0, 10);
  }
}
