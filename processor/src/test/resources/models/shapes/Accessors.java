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

  /** Getters with no field behind them, whose names alone name the properties. */
  interface Spelt {
    @BindText String getURL();
    @BindText String getX();
    @BindText String get();
    @BindText String getaway();
    @BindText String issue();
    @Bind boolean isOpen();
    @BindText(filter = {}, maxLength = 1_000_000) String plain() throws AssertionError;
    @BindInt(max = 'z') int letter();
  }

  /** Its listener methods are of no use to generated code. */
  public static class Deaf {
    @BindText String name;

    void addPropertyChangeListener(PropertyChangeListener listener) {}
    private void removePropertyChangeListener(PropertyChangeListener listener) {}
    void removePropertyChangeListener(Runnable listener) {}
  }

  /** Has one field more than a binder defines inline. */
  static class Wide {
    @BindInt int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, f18, f19,
        f20, f21, f22, f23, f24, f25, f26, f27, f28, f29, f30, f31, f32, f33, f34, f35, f36, f37, f38, f39,
        f40, f41, f42, f43, f44, f45, f46, f47, f48, f49, f50, f51, f52, f53, f54, f55, f56, f57, f58, f59,
        f60, f61, f62, f63, f64, f65, f66, f67, f68, f69, f70, f71, f72, f73, f74, f75, f76, f77, f78, f79,
        f80, f81, f82, f83, f84, f85, f86, f87, f88, f89, f90, f91, f92, f93, f94, f95, f96, f97, f98, f99,
        f100;
  }
}
