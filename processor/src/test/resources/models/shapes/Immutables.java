package shapes;

import dev.formbind.annotation.*;
import java.time.*;
import java.util.*;

class Immutables {
  record Range(UUID id, List<String> log, @BindInt int low, @BindInt short high, @BindText(emptyAsNull = true) Optional<String> note) {
    Range {
      log = List.copyOf(log);
      if (low > high) {
        throw new IllegalArgumentException("The range is the wrong way round.");
      }
    }

    Range(int low) { this(null, List.of(), low, (short) low, Optional.empty()); }

    @Override
    public int low() { return low; }

    @BindInt int width() { return high - low; }
  }

  record Pair<T>(@BindText String name, T payload) {}

  static final class Constructed {
    private final long id;
    @BindText private final String name;
    @Bind private final Set<DayOfWeek> days;
    private int visits;
    private transient int hash;

    Constructed(String name) { this(name, 0, Set.of()); }

    Constructed(String name, long id, Set<DayOfWeek> days) {
      this.id = id;
      this.name = name;
      this.days = Set.copyOf(days);
    }

    long id() { return id; }
    String getName() { return name; }
    Set<DayOfWeek> getDays() { return days; }
    int getVisits() { return visits; }
    void setVisits(int visits) { this.visits = visits; }
  }

  static final class Listed {
    @BindText final String name;
    @Bind final List<DayOfWeek> days = new ArrayList<>();

    Listed(String name) { this.name = name; }
  }

  static final class Made {
    @BindInt final int size;

    private Made(int size) { this.size = size; }

    static Made of(int size) { return new Made(size); }
  }

  static final class Built {
    @BindText final String name;
    final String owner;

    private Built(Builder builder) {
      name = builder.name;
      owner = builder.owner;
    }

    static final class Builder {
      private String name;
      private String owner = "nobody";

      Builder withName(String name) { this.name = name; return this; }
      void setOwner(String owner) { this.owner = owner; }
      Built build() { return new Built(this); }
    }
  }

  /** Its builder is itself immutable, and its secret can be carried over by toBuilder alone. */
  static final class Copied {
    @BindText final String name;
    private final int secret;

    private Copied(String name, int secret) {
      this.name = name;
      this.secret = secret;
    }

    static Builder builder() { return new Builder(null, -1); }
    Builder toBuilder() { return new Builder(name, secret); }
    @Override public String toString() { return name + secret; }

    record Builder(String name, int secret) {
      Builder name(String name) { return new Builder(name, secret); }
      Copied build() { return new Copied(name, secret); }
    }
  }

  /** In the manner of AutoValue. */
  abstract static class Abstract {
    @BindText abstract String name();
    abstract Builder toBuilder();

    static Abstract of(String name) {
      return new Abstract() {
        String name() { return name; }
        Builder toBuilder() { return new Builder().setName(name); }
      };
    }

    static class Builder {
      private String name;

      Builder setName(String name) { this.name = name; return this; }
      Abstract build() { return of(name); }
    }
  }

  record Blank(@BindText String name, @Bind boolean on, boolean flag, long count, Set<String> set, Map<String, String> map, Optional<String> maybe, Queue<String> queue) {}

  record Accessed(@BindText String name, @shapes.other.Page int unbound) {
    @Section("Names") @Override public String name() { return name; }
  }
}
