package faults.other;

import dev.formbind.annotation.*;

public class Ancestor {
  // error: There is no way to read title. Add String getTitle(), or make the field public. [formbind:not-readable]
  @BindText protected String title;
}
