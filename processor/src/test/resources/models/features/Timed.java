package features;

import dev.formbind.annotation.*;
import java.time.Month;

@FormModel(bundle = "features.texts")
class Timed {
  @BindText String name = "";

  /** The bundle has no key for its constants. */
  @Bind Month month;

  @Check(message = "no", slow = true, debounceMillis = 7, timeoutMillis = 1)
  static boolean free(String name) { return true; }
}
