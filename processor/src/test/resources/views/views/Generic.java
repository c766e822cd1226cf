package views;

import dev.formbind.adapter.ControlAdapter;
import dev.formbind.annotation.*;
import java.util.List;
import javax.swing.*;

/** Views whose controls have type variables and wildcards for types. */
class Generic {
  static class Base<N, B extends JToggleButton> {
    N name;
    B paid;
  }

  @FormView(value = Order.class, omit = {"count", "due", "tier", "wanted", "old", "size", "side", "stars", "extras", "logo", "folder", "address", "lines", "status", "action", "note"})
  static class Open<T extends JTextField, U extends T, B extends JCheckBox, A extends ControlAdapter<String>, W extends JTextField & ControlAdapter<String>> extends Base<U, JCheckBox> {
    List<B> gifts;
    List<? extends JCheckBox> later;
    B[] never;
    A colour;
    private W shade;
    List<?> unrelated;

    Open(W shade) { this.shade = shade; }

    W getShade() { return shade; }
  }

  @FormView(form.Order.class)
  static class Closed extends Base<JTextField, JCheckBox> {
    @BindTo(BindTo.NOTHING) JCheckBox paid;
  }
}
