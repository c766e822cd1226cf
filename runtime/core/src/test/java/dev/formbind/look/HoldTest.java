package dev.formbind.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HoldTest {
  private final List<Runnable> queue = new ArrayList<>();
  private final List<String> moved = new ArrayList<>();
  private final Hold hold = new Hold(queue::add);
  private final Runnable rows = this::moveRows;

  private void moveRows() {
    moved.add("rows");
  }

  private List<String> afterEvents() {
    while (!queue.isEmpty()) {
      queue.remove(0).run();
    }
    return moved;
  }

  @Test
  void withNoClickAMoveIsMadeAtOnce() {
    hold.run(rows);
    hold.end();
    assertThat(moved).containsExactly("rows");
    assertThat(queue).isEmpty();
  }

  @Test
  void movesAreMadeOnceAndInOrderAfterTheRelease() {
    hold.begin();
    hold.run(rows);
    hold.run(() -> moved.add("window"));
    hold.run(rows);
    hold.end();
    assertThat(moved).isEmpty();
    assertThat(afterEvents()).containsExactly("rows", "window");
  }

  @Test
  void aSecondPressPutsThemOffAgain() {
    hold.begin();
    hold.run(rows);
    hold.end();
    hold.begin();
    assertThat(afterEvents()).isEmpty();
    hold.end();
    assertThat(afterEvents()).containsExactly("rows");
  }

  @Test
  void aDroppedHoldForgetsThem() {
    hold.begin();
    hold.run(rows);
    hold.end();
    hold.begin();
    hold.drop();
    assertThat(hold.defers(rows)).isFalse();
    assertThat(afterEvents()).isEmpty();
  }
}
