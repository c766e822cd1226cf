package shapes;

import dev.formbind.annotation.*;
import java.util.*;

/** Models for which the obvious code would not compile, or would store something else. */
class Traps<X> {
  record Ranked<T extends Comparable<T>>(@BindText String name, T rank, List<? extends T> others, T[] more) {}

  static final class Tagged<T> {
    @BindText final String name;
    final T tag;
    T spare;

    Tagged(String name, T tag) { this.name = name; this.tag = tag; }
  }

  record Swapped(@BindText String name, @BindInt int age) {
    Swapped(int age, String name) { this(name + "!", age); }
  }

  static class Plain {
    @BindText final String name;

    Plain(String name) { this.name = name; }
  }

  static class Numbered extends Plain {
    final int id;

    Numbered(String name, int id) { super(name); this.id = id; }
  }

  class Inner {
    @BindText String name;
  }

  static class Overloaded {
    @BindText String name = "";
    @BindInt int age;

    @Check(message = "name") static boolean valid(String name) { return false; }
    @Check(message = "age") static boolean valid(int age) { return false; }
  }

  interface Lax {
    static boolean valid(String any) { return true; }
  }

  /** Each of its rules has overloads that the call cannot land in. */
  static class Unrivalled implements Lax {
    @BindText String name = "";

    @Check(message = "wide") static boolean valid(CharSequence name) { return false; }
    private static boolean valid(Comparable<?> other) { return true; }
    static boolean valid(Integer other) { return true; }

    @Check(message = "exact") static boolean exact(String name) { return false; }
    static boolean exact(Object other) { return true; }
  }

  @FormModel
  static class UnrivalledHeir extends Unrivalled {
    static boolean valid(String any) { return true; }
  }
}
