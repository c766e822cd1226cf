package awkward;

import dev.formbind.annotation.*;

/** Is named like a variable of the code that rebuilds it. */
final class old {
  @BindInt final int size;

  private old(int size) { this.size = size; }

  static old of(int size) { return new old(size); }
}
