package faults;

import dev.formbind.annotation.*;

class Keys {
  // error: {name} is a key, but the model has no bundle. Name one with @FormModel(bundle = "..."). [formbind:no-bundle]
  @BindText(label = "{name}") String name;

  @FormModel(bundle = "faults.texts")
  static class Misspelt {
    @BindText(
        label = "{name}",
        // error: The bundle faults.texts has no key "name.hlep". Did you mean "name.help"? [formbind:unknown-key]
        help = "{name.hlep}")
    String name;
  }

  // error: The bundle faults.broken cannot be read: it has a malformed Unicode escape. Correct the file. [formbind:bad-bundle]
  @FormModel(bundle = "faults.broken")
  static class Broken {
    @BindText(label = "{name}") String name;
  }
}
