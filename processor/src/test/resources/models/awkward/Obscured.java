package awkward;

import dev.formbind.annotation.*;

/** Names two binders called AddressBinder, so one is written with its package. */
class Obscured extends builder.Condition {
  @BindNested basics.Address home;
  @BindNested schema.Address work;
}
