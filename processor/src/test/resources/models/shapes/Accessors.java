package shapes;

import dev.formbind.annotation.*;
import java.time.*;
import java.util.*;
import java.beans.*;

class Accessors {
  static class Bean {
    @BindText private String name;
    @Bind private boolean active;
    @Bind private boolean isAdmin;
    @BindInt private int xCoord;
    @BindInt private Long size;
    @BindText private String url;

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public void setName(Object other) { throw new AssertionError(); }
    public boolean isActive() { return active; }
    public void setActive(boolean active) { this.active = active; }
    public boolean isAdmin() { return isAdmin; }
    public void setAdmin(boolean admin) { isAdmin = admin; }
    public int getxCoord() { return xCoord; }
    public void setxCoord(int x) { xCoord = x; }
    Long size() { return size; }
    Bean size(Long size) { this.size = size; return this; }
    public String getURL() { return url; }
    public void setURL(String url) { this.url = url; }
  }

  static class Observed {
    final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    @BindInt int count;
    @BindText String name = "";

    public void setCount(int count) throws PropertyVetoException {
      if (count == 13) {
        throw new PropertyVetoException("Unlucky", null);
      }
      changes.firePropertyChange("count", this.count, this.count = count);
    }

    public void addPropertyChangeListener(PropertyChangeListener listener) { changes.addPropertyChangeListener(listener); }
    public void removePropertyChangeListener(PropertyChangeListener listener) { changes.removePropertyChangeListener(listener); }
  }

  static class Optionals {
    @BindText(emptyAsNull = true) private String nick;
    @BindInt Optional<Integer> floor;
    private LocalDate born;

    Optional<String> getNick() { return Optional.ofNullable(nick); }
    void setNick(String nick) { this.nick = nick; }
    @BindDate Optional<LocalDate> getBorn() { return Optional.ofNullable(born); }
    void setBorn(LocalDate born) { this.born = born; }
  }

  static class ReadOnly {
    @BindInt(readOnly = true) final long id = Long.parseLong("7");
    @BindText String name = "Ada";

    @BindInt int getLength() { return name.length(); }
  }

  interface Named {
    @BindText(required = true) String getName();
    void setName(String name);
  }

  @FormModel
  static class Implementation implements Named {
    private String name;

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
  }

  static class Tagged<T> {
    @BindText String name;
    T tag;
  }

  @Deprecated(forRemoval = true)
  static class Old {
    @Deprecated @BindText String name;
  }

  class Inner {
    @BindText String name;
  }

  static class Copying {
    @BindText private String name = "old";

    String name() { return name; }

    Copying name(String name) {
      Copying copy = new Copying();
      copy.name = name;
      return copy;
    }
  }
}
