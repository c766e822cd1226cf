package faults;

import dev.formbind.annotation.*;

// error: ClientValidator cannot be generated, because a class of that name exists. Choose other names with @FormModel(name = "ClientForm"). [formbind:name-taken]
class Client {
  @BindText String name;
}
