package faults.other;

import dev.formbind.annotation.*;

public class Ruled implements Rulebook {
  @BindText public String name;
}

interface Rulebook {
  @Check(message = "no")
  // error: Generated code cannot reach Rulebook. Make it public. [formbind:hidden]
  static boolean named(String name) { return true; }
}
