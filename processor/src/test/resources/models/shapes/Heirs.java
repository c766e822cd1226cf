package shapes;

import dev.formbind.annotation.*;
import shapes.other.Base;

class Heirs {
  static class Derived extends Base<Long> {
    @BindText String extra;

    @Override
    @BindText(required = true)
    public String getNote() { return super.getNote(); }
  }

  @FormModel
  static class Bare extends Base<Integer> {}

  abstract static class Fixed {
    @BindText final String name;

    Fixed(String name) { this.name = name; }
  }

  @FormModel
  static final class Concrete extends Fixed {
    Concrete(String name) { super(name); }
  }

  @FormModel(bundle = "features.texts")
  abstract static class Bundled {
    @BindText(label = "{user}") final String name;

    Bundled(String name) { this.name = name; }
  }

  /** The inherited label keeps its own class's bundle. */
  @FormModel(bundle = "features.later")
  static final class Keyed extends Bundled {
    Keyed(String name) { super(name); }
  }

  @FormModel
  static class Guarded extends shapes.other.Guard {}

  static class Gated {
    @BindInt int age;
    @BindText @EnabledWhen("allowed") String note;

    static boolean allowed(int age) { return true; }
  }

  @FormModel
  static class Stricter extends Gated {
    static boolean allowed(int age) { return false; }
  }
}
