package faults.other;

import dev.formbind.annotation.*;

public class Ruled extends Charter implements Rulebook {
  @BindText public String name;
}

class Charter {
  @Check(message = "no")
  // error: Several methods are named fair. Give the condition a name of its own. [formbind:ambiguous-condition]
  public static boolean fair(String name) { return false; }
}

interface Rulebook {
  @Check(message = "no")
  // error: Generated code cannot reach Rulebook. Make it public. [formbind:hidden]
  static boolean named(String name) { return true; }
}
