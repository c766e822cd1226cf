package shapes.other;

import dev.formbind.annotation.*;

abstract class Hidden {
  @Check(message = "Never.")
  public static boolean never(String name) { return false; }
}
