package faults;

import dev.formbind.annotation.*;

/** Has no fault, and is written although its neighbours have. */
class Sound {
  @BindText String name;
  @BindInt int level;
}
