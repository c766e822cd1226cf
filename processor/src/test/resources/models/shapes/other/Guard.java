package shapes.other;

import dev.formbind.annotation.*;

public class Guard extends Hidden {
  @BindText public String name;
}
