package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.PropertyChangeSupport;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class CopyTest {
  private static <T> T copy(T model, String property, Object value) {
    return JakartaValidation.standard().copy(model, Collections.singletonMap(property, value));
  }

  static class Base {
    private long id = 7;
    private String note = "old";

    long id() {
      return id;
    }

    String getNote() {
      return note;
    }
  }

  static final class Entity extends Base {
    static final AtomicInteger MADE = new AtomicInteger();
    final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    final List<String> tags = new ArrayList<>(List.of("a"));
    final EnumSet<DayOfWeek> days = EnumSet.of(DayOfWeek.MONDAY);
    private String name;
    private String mCity = "Oslo";
    private boolean locked;
    private boolean enabledFlag;
    private String nick = "Al";

    Entity(String name) {
      this.name = name;
      MADE.incrementAndGet();
    }

    String getName() {
      return name.strip();
    }

    void setName(String name) {
      changes.firePropertyChange("name", this.name, name);
      this.name = name;
    }

    String getCity() {
      return mCity;
    }

    boolean isLocked() {
      return locked;
    }

    boolean isActive() {
      return enabledFlag;
    }

    Optional<String> getAlias() {
      return Optional.ofNullable(nick);
    }

    List<String> getTags() {
      return Collections.unmodifiableList(tags);
    }
  }

  private final Entity entity = new Entity("Ada");

  @Test
  void noConstructorSetterOrListenerRuns() {
    List<Object> heard = new ArrayList<>();
    entity.changes.addPropertyChangeListener(heard::add);
    int made = Entity.MADE.get();
    Entity copy = copy(entity, "name", " Eve");
    assertThat(copy.name).isEqualTo(" Eve");
    assertThat(copy.id()).isEqualTo(7);
    assertThat(entity.name).isEqualTo("Ada");
    assertThat(heard).isEmpty();
    assertThat(Entity.MADE).hasValue(made);
  }

  @Test
  void aValueThatItsGetterTidiesAwayStillReachesItsField() {
    assertThat(copy(entity, "name", "Ada ").name).isEqualTo("Ada ");
  }

  @Test
  void aFinalCollectionIsReplacedAndNotRefilled() {
    assertThat(copy(entity, "tags", List.of("b")).getTags()).containsExactly("b");
    assertThat(copy(entity, "days", Set.of(DayOfWeek.FRIDAY)).days)
        .containsExactly(DayOfWeek.FRIDAY);
    assertThat(entity.tags).containsExactly("a");
    assertThat(entity.days).containsExactly(DayOfWeek.MONDAY);
  }

  @Test
  void inheritedAndDifferentlyNamedFieldsAreFound() {
    assertThat(copy(entity, "note", "new").getNote()).isEqualTo("new");
    assertThat(copy(entity, "city", "Rome"))
        .extracting(Entity::getCity, Entity::getName)
        .containsExactly("Rome", "Ada");
    assertThat(copy(entity, "active", true))
        .extracting(Entity::isActive, Entity::isLocked)
        .containsExactly(true, false);
    assertThat(copy(entity, "alias", "Bo").getAlias()).contains("Bo");
    assertThat(copy(entity, "alias", null).getAlias()).isEmpty();
    assertThat(entity.getCity()).isEqualTo("Oslo");
  }

  static final class Settings {
    private final Map<String, String> values = new HashMap<>();

    /** As a JavaFX property holds its value. */
    private final AtomicReference<String> theme = new AtomicReference<>("light");

    String getHost() {
      return values.get("host");
    }

    void setHost(String host) {
      values.put("host", host);
    }

    String getUser() {
      return values.get("user");
    }

    void setUser(String user) {
      values.put("user", user);
    }

    String getTheme() {
      return theme.get();
    }

    void setTheme(String name) {
      theme.set(name);
    }
  }

  @Test
  void aValueInsideAnotherObjectLeavesThatObjectAlone() {
    Settings settings = new Settings();
    settings.setHost("a");
    settings.setUser("ada");
    assertThat(JakartaValidation.standard().copy(settings, Map.of("host", "b", "theme", "dark")))
        .extracting(Settings::getHost, Settings::getUser, Settings::getTheme)
        .containsExactly("b", "ada", "dark");
    assertThat(settings)
        .extracting(Settings::getHost, Settings::getTheme)
        .containsExactly("a", "light");
  }

  record Pair(String left, int right) {}

  static final class Worker extends Random {
    private static final long serialVersionUID = 1L;
    String job = "a";
  }

  @Test
  void recordsAndSubclassesOfTheJdkAreCopied() {
    assertThat(copy(new Pair("a", 1), "left", "b")).isEqualTo(new Pair("b", 1));
    assertThat(copy(new Worker(), "job", "b").job).isEqualTo("b");
  }

  @Test
  void aPropertyThatCannotBeFoundIsAnErrorWithTheRemedy() {
    assertThatThrownBy(() -> copy(entity, "size", 3))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("size", "Keep it in a field of that name");
  }
}
