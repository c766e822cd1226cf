package values;

import dev.formbind.annotation.*;

/** Its constant obscures its name, and its package is named like a generated variable. */
public class FAQ {
  @BindText String faq = "";

  @Check(message = "Ask.")
  static boolean asked(String faq) { return faq.endsWith("?"); }
}
