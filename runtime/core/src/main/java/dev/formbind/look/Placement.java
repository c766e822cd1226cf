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

  /** How many callouts high a control must be to lie under one. */
  private static final int TALL = 3;

  /**
   * The first place that has room and covers no button: below the control, above it, after it, the
   * nearest past a button, or else the foot of a tall control such as a table. If there is none,
   * the result does cover one.
   */
  public Box of(int width, int height) {
    int aligned = rightToLeft ? control.right() - width : control.x();
    int x = Math.max(room.x(), Math.min(aligned, room.right() - width));
    int after = rightToLeft ? control.x() - GAP - width : control.right() + GAP;
    Box below = new Box(x, control.bottom() + GAP, width, height);
    List<Box> places = new ArrayList<>();
    for (Box button : buttons) {
      for (int y : List.of(button.bottom() + GAP, button.y() - GAP - height)) {
        places.add(new Box(x, y, width, height));
        if (control.y() <= y && y + height <= control.bottom()) {
          places.add(new Box(after, y, width, height));
        }
      }
    }
    places.sort(Comparator.comparingInt(place -> Math.abs(place.y() - control.y())));
    places.addAll(
        0,
        List.of(
            below,
            new Box(x, control.y() - GAP - height, width, height),
            new Box(after, control.y() + (control.height() - height) / 2, width, height)));
    places.removeIf(place -> place.coversAny(List.of(control)));
    if (control.height() >= TALL * height) {
      places.add(new Box(x, control.bottom() - GAP - height, width, height));
    }
    places.removeIf(place -> !room.contains(place));
    for (Box place : places) {
      if (!place.coversAny(buttons)) {
        return place;
      }
    }
    return places.isEmpty() ? below : places.get(0);
  }
}
