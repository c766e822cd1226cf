package dev.formbind.look;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where a control's callout goes. All boxes are in the same coordinates.
 *
 * @param room the window or screen that the callout has to stay in
 * @param buttons what it should not cover
 */
public record Placement(Box control, Box room, List<Box> buttons, boolean rightToLeft) {
  private static final int GAP = 2;

  /**
   * The first place that has room and covers no button: below the control, above it, after it, or
   * else the nearest past a button. If there is none, the result does cover one.
   */
  public Box of(int width, int height) {
    int aligned = rightToLeft ? control.right() - width : control.x();
    int x = Math.max(room.x(), Math.min(aligned, room.right() - width));
    int after = rightToLeft ? control.x() - GAP - width : control.right() + GAP;
    Box below = new Box(x, control.bottom() + GAP, width, height);
    List<Box> places = new ArrayList<>();
    for (Box button : buttons) {
      places.add(new Box(x, button.bottom() + GAP, width, height));
      places.add(new Box(x, button.y() - GAP - height, width, height));
    }
    places.sort(Comparator.comparingInt(place -> Math.abs(place.y() - control.y())));
    places.addAll(
        0,
        List.of(
            below,
            new Box(x, control.y() - GAP - height, width, height),
            new Box(after, control.y() + (control.height() - height) / 2, width, height)));
    places.removeIf(place -> !room.contains(place) || place.coversAny(List.of(control)));
    for (Box place : places) {
      if (!place.coversAny(buttons)) {
        return place;
      }
    }
    return places.isEmpty() ? below : places.get(0);
  }
}
