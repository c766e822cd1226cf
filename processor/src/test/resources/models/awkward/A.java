package awkward;

import dev.formbind.annotation.*;

class A {
  static class Item {
    @BindText String name;
  }

  @BindInt int a;

  @Check(message = "Not one.")
  static boolean one(int a) { return a == 1; }
}
