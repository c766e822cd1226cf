package shadow;

import dev.formbind.annotation.*;

/** Hides the class of java.lang that its field has. */
public class Number {
  @Bind(optionsAtRunTime = true) public java.lang.Number amount;
}
