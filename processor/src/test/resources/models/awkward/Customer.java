package awkward;

import dev.formbind.annotation.*;

@FormModel(name = "Client")
public class Customer {
  @BindText String name;
}
