package dev.formbind.look;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GrowthTest {
  private static final Box SCREEN = new Box(0, 0, 1000, 1000);
  private static final Box WINDOW = new Box(10, 500, 300, 400);

  private final Growth growth = new Growth();

  @Test
  void aWindowGrowsByWhatItsPageLacksAndNeverShrinks() {
    assertThat(growth.of(WINDOW, SCREEN, 280, 300)).isEqualTo(WINDOW);
    Box grown = growth.of(WINDOW, SCREEN, 330, 300);
    assertThat(grown).isEqualTo(new Box(10, 500, 300, 430));
    assertThat(growth.of(grown, SCREEN, 280, 330)).isEqualTo(grown);
  }

  @Test
  void itMakesUpForRoomThatASummaryTakesFromThePage() {
    assertThat(growth.of(WINDOW, SCREEN, 300, 300)).isEqualTo(WINDOW);
    assertThat(growth.of(WINDOW, SCREEN, 300, 270).height()).isEqualTo(430);
  }

  @Test
  void itStaysOnTheScreenAndLeavesSomeOfIt() {
    assertThat(growth.of(WINDOW, SCREEN, 2000, 300)).isEqualTo(new Box(10, 150, 300, 850));
  }

  @Test
  void heightThatTheUserTookAwayIsNotTakenBack() {
    assertThat(growth.of(WINDOW, SCREEN, 300, 300)).isEqualTo(WINDOW);
    Box shrunk = new Box(10, 500, 300, 200);
    assertThat(growth.of(shrunk, SCREEN, 300, 100)).isEqualTo(shrunk);
    assertThat(growth.of(shrunk, SCREEN, 320, 100).height()).isEqualTo(220);
  }
}
