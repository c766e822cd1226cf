package dev.formbind.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Box CONTROL = new Box(100, 100, 80, 20);
  private static final Box SCREEN = new Box(0, 0, 400, 300);
  private static final Box BELOW = new Box(100, 125, 80, 20);
  private static final Box ABOVE = new Box(100, 75, 80, 20);

  private static Box place(Box room, boolean rightToLeft, Box... buttons) {
    return new Placement(CONTROL, room, List.of(buttons), rightToLeft).of(60, 10);
  }

  private static Box at(int x, int y) {
    return new Box(x, y, 60, 10);
  }

  @Test
  void itGoesBelowTheLeadingEdgeAndStaysInItsRoom() {
    assertThat(place(SCREEN, false)).isEqualTo(at(100, 122));
    assertThat(place(SCREEN, true)).isEqualTo(at(120, 122));
    assertThat(place(new Box(0, 0, 150, 300), false)).isEqualTo(at(90, 122));
    assertThat(place(new Box(0, 0, 400, 131), false)).isEqualTo(at(100, 88));
  }

  @Test
  void aButtonSendsItAboveAndThenAfterTheControl() {
    assertThat(place(SCREEN, false, BELOW)).isEqualTo(at(100, 88));
    assertThat(place(SCREEN, false, BELOW, ABOVE)).isEqualTo(at(182, 105));
    assertThat(place(SCREEN, true, BELOW, ABOVE)).isEqualTo(at(38, 105));
  }

  @Test
  void aButtonThatItOnlyTouchesIsNotInItsWay() {
    assertThat(place(SCREEN, false, new Box(160, 125, 80, 20), new Box(100, 132, 80, 20)))
        .isEqualTo(at(100, 122));
  }

  @Test
  void hemmedInItTakesTheNearestPlacePastAButton() {
    Box narrow = new Box(0, 0, 200, 300);
    assertThat(place(narrow, false, BELOW, ABOVE)).isEqualTo(at(100, 63));
    assertThat(place(narrow, false, BELOW, new Box(100, 20, 80, 75))).isEqualTo(at(100, 147));
  }

  @Test
  void aTallControlHasItAlongsideOrElseOverItsFoot() {
    Box table = new Box(0, 0, 100, 100);
    List<Box> buttons = List.of(new Box(0, 102, 200, 18), new Box(110, 40, 20, 20));
    assertThat(new Placement(table, new Box(0, 0, 200, 120), buttons, false).of(60, 10))
        .isEqualTo(at(102, 28));
    assertThat(new Placement(table, new Box(0, 0, 140, 120), buttons, false).of(60, 10))
        .isEqualTo(at(0, 88));
  }

  @Test
  void withNoFreePlaceItStillHasOne() {
    assertThat(place(new Box(100, 75, 80, 45), false, ABOVE)).isEqualTo(at(100, 88));
    assertThat(place(CONTROL, false)).isEqualTo(at(100, 122));
  }
}
