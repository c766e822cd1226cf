package awkward;

import dev.formbind.annotation.*;

final class INSTANCE {
  @BindInt final int size;

  private INSTANCE(int size) { this.size = size; }

  static INSTANCE of(int size) { return new INSTANCE(size); }
}
