package dev.formbind.look;

import java.util.List;

/** A rectangle in pixels, whatever the toolkit. */
public record Box(int x, int y, int width, int height) {
  /** Whether this covers a part of any of some others. */
  public boolean coversAny(List<Box> others) {
    for (Box other : others) {
      if (Math.max(x, other.x) < Math.min(right(), other.right())
          && Math.max(y, other.y) < Math.min(bottom(), other.bottom())) {
        return true;
      }
    }
    return false;
  }

  boolean contains(Box other) {
    return x <= other.x && y <= other.y && other.right() <= right() && other.bottom() <= bottom();
  }

  int right() {
    return x + width;
  }

  int bottom() {
    return y + height;
  }
}
