package builder;

import dev.formbind.annotation.*;

/** Has the name of a class that binders import, so they must write its package. */
public class Condition {
  @BindInt public int grade;

  @Check(message = "Grade it.")
  public static boolean graded(int grade) { return grade > 0; }
}
