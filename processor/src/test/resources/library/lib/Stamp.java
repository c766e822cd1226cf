package lib;

import dev.formbind.annotation.*;

/** Can be copied, but not made from nothing. */
public abstract class Stamp {
  @BindText public abstract String text();

  public abstract Builder toBuilder();

  public interface Builder {
    Builder text(String text);

    Stamp build();
  }
}
