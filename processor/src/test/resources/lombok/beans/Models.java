package beans;

import dev.formbind.annotation.*;
import java.time.*;
import java.util.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class Models {
  @Data
  static class Bean {
    @BindText private String name;
    @Bind private boolean isActive;
    @BindNested private Frozen frozen;
  }

  @Getter @Setter @Accessors(fluent = true)
  static class Fluent {
    @BindInt private int count;
  }

  @Value
  static class Frozen {
    long id;
    @BindText String city;
  }

  @Value @Builder(toBuilder = true) @AllArgsConstructor(access = AccessLevel.PRIVATE)
  static class Built {
    long id;
    @Bind @Singular List<DayOfWeek> days;
  }

  @Getter @SuperBuilder(toBuilder = true)
  static class Parent {
    @BindText private final String name;
  }

  @Getter @SuperBuilder(toBuilder = true)
  static class Child extends Parent {
    @BindInt private final int age;
    private final long id;
  }

  /** Has no Lombok of its own, but must wait for the model that it holds. */
  static class Holder {
    @BindNested Frozen frozen;
  }
}
