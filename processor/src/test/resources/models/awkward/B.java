package awkward;

import dev.formbind.annotation.*;

class B {
  static class Item {
    @BindInt int count;
  }
}
