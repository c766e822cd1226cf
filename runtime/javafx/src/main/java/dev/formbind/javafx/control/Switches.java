package dev.formbind.javafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Toggle;

/** What check boxes, toggles and check menu items have in common, but no common type for. */
final class Switches {
  private Switches() {}

  static boolean isSwitch(Object widget) {
    return widget instanceof Toggle
        || widget instanceof CheckBox
        || widget instanceof CheckMenuItem;
  }

  static BooleanProperty selectedOf(Object widget) {
    if (widget instanceof Toggle toggle) {
      return toggle.selectedProperty();
    }
    return widget instanceof CheckBox box
        ? box.selectedProperty()
        : ((CheckMenuItem) widget).selectedProperty();
  }

  /** What each is called: its user data, id and text. */
  static List<List<String>> namesOf(List<?> widgets) {
    List<List<String>> names = new ArrayList<>();
    for (Object widget : widgets) {
      Stream<Object> known = Stream.empty();
      if (widget instanceof Labeled button) {
        known = Stream.of(button.getUserData(), button.getId(), button.getText());
      } else if (widget instanceof MenuItem item) {
        known = Stream.of(item.getUserData(), item.getId(), item.getText());
      }
      names.add(
          known
              .filter(Objects::nonNull)
              .map(name -> name instanceof Enum<?> constant ? constant.name() : name.toString())
              .toList());
    }
    return names;
  }
}
