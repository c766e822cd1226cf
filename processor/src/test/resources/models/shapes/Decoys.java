package shapes;

import dev.formbind.annotation.*;
import java.beans.PropertyChangeListener;
import java.time.DayOfWeek;
import java.util.*;

/** Models with several things that look like a way to write or watch them. */
class Decoys {
  static final class Factories {
    @BindInt final int size;

    private Factories(int size) { this.size = size; }

    static String describe(int size) { return "not a model"; }
    Factories larger(int size) { return new Factories(this.size + size); }
    static Factories of(int size) { return new Factories(size); }
  }

  static final class Builders {
    @BindText final String name;

    Builders(String name) { this.name = name; }

    static Maker builder(String required) { return null; }

    static final class Maker {
      Maker(int required) {}
      Maker name(String name) { return this; }
      Builders build() { return null; }
    }

    static final class Printer {
      Printer name(String name) { return this; }
      String build() { return "not a model"; }
    }
  }

  /** Its builder has no place for the id, and its short constructor gives the tag a default. */
  static final class Rivals {
    @BindText final String name;
    final long id;
    final transient String tag;

    Rivals(String name, long id) { this(name, id, "default"); }

    Rivals(String name, long id, String tag) {
      this.name = name;
      this.id = id;
      this.tag = tag;
    }

    static final class Builder {
      private String name;

      Builder name(String name) { this.name = name; return this; }
      Rivals build() { return new Rivals(name, 0); }
    }
  }

  /** Its builder can only copy, so a new model needs the constructor. */
  static final class CopyOrNew {
    @BindText final String name;

    CopyOrNew(String name) { this.name = name; }

    Builder toBuilder() { return new Builder(name); }

    record Builder(String name) {
      Builder name(String name) { return new Builder(name); }
      CopyOrNew build() { return new CopyOrNew(name); }
    }
  }

  static final class ValueWithAList {
    @Bind final List<DayOfWeek> days;

    ValueWithAList(List<DayOfWeek> days) { this.days = List.copyOf(days); }
  }

  static final class BeanWithAList {
    @Bind final List<DayOfWeek> days;
    int visits;

    BeanWithAList(List<DayOfWeek> days) { this.days = new ArrayList<>(days); }

    void addPropertyChangeListener(String property, PropertyChangeListener listener) {}
    void removePropertyChangeListener(String property, PropertyChangeListener listener) {}
  }
}
