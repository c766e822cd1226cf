package faults;

import dev.formbind.annotation.*;

class Naming {
  @FormModel(
      // error: "my form" cannot start a class name. Use a Java identifier. [formbind:bad-name]
      name = "my form")
  static class Spaced {
    @BindText String name;
  }

  // Classes are read in the order of their names, whatever order the compiler gives.
  // error: TwinBinder cannot be generated, because a class of that name exists. Choose other names with @FormModel(name = "TwinForm"). [formbind:name-taken]
  @FormModel(name = "Twin")
  static class Zulu {
    @BindText String name;
  }

  @FormModel(name = "Twin")
  static class Alpha {
    @BindText String name;
  }

  static class Link {
    @BindText String url;

    // error: url and URL would both have the constant URL. Rename one of them. [formbind:constant-clash]
    @BindText String URL;
  }

  static class Flat {
    @BindText String soundName;

    // error: soundName and sound.name would both have the constant SOUND_NAME. Rename one of them. [formbind:constant-clash]
    @BindNested Sound sound;
  }
}
