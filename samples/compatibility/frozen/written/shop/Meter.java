package shop;

import dev.formbind.annotation.*;
import java.beans.*;
import java.util.Optional;

/** A bean that fires changes, with an optional value. */
class Meter {
  private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
  @BindInt private int reading;
  @BindText(emptyAsNull = true) Optional<String> place = Optional.empty();

  int getReading() { return reading; }

  void setReading(int value) {
    int old = reading;
    reading = value;
    changes.firePropertyChange("reading", old, value);
  }

  public void addPropertyChangeListener(PropertyChangeListener listener) {
    changes.addPropertyChangeListener(listener);
  }

  public void removePropertyChangeListener(PropertyChangeListener listener) {
    changes.removePropertyChangeListener(listener);
  }
}
