package features;

import dev.formbind.annotation.*;

/** Its bundle is not there when it is compiled, so its keys cannot be checked. */
@FormModel(bundle = "features.later")
class OutOfSight {
  @BindText(label = "{anything}") String name;
}
