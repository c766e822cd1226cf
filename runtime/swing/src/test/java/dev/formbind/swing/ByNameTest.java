package dev.formbind.swing;

import static dev.formbind.swing.Card.ACTIVE;
import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.LINES;
import static dev.formbind.swing.Card.NOTE;
import static dev.formbind.swing.Card.TIER;
import static dev.formbind.swing.Card.TIERS;
import static dev.formbind.swing.Screen.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FieldState;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.swing.Card.Tier;
import java.awt.Component;
import java.util.List;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Screen.class)
class ByNameTest {
  private static <C extends Component> C named(String name, C component) {
    component.setName(name);
    return component;
  }

  @Test
  void aWholeWindowIsBoundThroughTabsPanelsAndMenus() {
    run(
        () -> {
          Card card =
              new Card()
                  .with(TIER, Tier.SILVER)
                  .with(TIERS, Set.of(Tier.BASIC))
                  .with(ACTIVE, true)
                  .with(LINES, List.of(new Card()));
          JPanel radios = named("tier", new JPanel());
          JPanel boxes = named("tiers", new JPanel());
          ButtonGroup group = new ButtonGroup();
          for (Tier tier : Tier.values()) {
            group.add((AbstractButton) radios.add(new JRadioButton(tier.name())));
            boxes.add(new JCheckBox(tier.name()));
          }
          JSpinner age = named("ageSpinner", new JSpinner());
          JLabel caption = named("age", new JLabel("Age:"));
          caption.setLabelFor(age);
          JTable table = named("linesTable", new JTable());
          JTabbedPane tabs = new JTabbedPane();
          List.of(radios, boxes, age, caption, new JScrollPane(table)).forEach(tabs::add);
          JCheckBoxMenuItem item = named("activeItem", new JCheckBoxMenuItem());
          JFrame frame = new JFrame();
          frame.setJMenuBar(new JMenuBar());
          frame.getJMenuBar().add(new JMenu()).add(item);
          frame.add(tabs);

          SwingBinding.of(card.form(NOTE, AGE, TIER, TIERS, ACTIVE, LINES)).bindByName(frame, NOTE);

          assertThat(
                  List.of(
                      new SwingProbe(radios).text(),
                      new SwingProbe(boxes).text(),
                      age.getValue(),
                      caption.getText(),
                      item.isSelected(),
                      table.getRowCount()))
              .isEqualTo(List.of("SILVER", "BASIC", 30, "Age:", true, 1));
        });
  }

  @SuppressWarnings("serial") // Never serialized.
  private static final class Stars extends JComponent {
    String shown = "";
  }

  @Test
  void anUnknownClassWorksOnceItIsRegistered() {
    run(
        () -> {
          Stars stars = named("age", new Stars());
          SwingBinding<Card> binding = SwingBinding.of(new Card().form(AGE));
          assertThatThrownBy(() -> binding.bindByName(stars))
              .hasMessageContainingAll("Stars", "register");
          SwingBinding.register(Stars.class, ByNameTest::adapt);
          binding.bindByName(stars);
          assertThat(stars.shown).isEqualTo("30");
        });
  }

  private static <V> ControlAdapter<V> adapt(Stars stars, FieldState<V> unused) {
    return new ControlAdapter<>() {
      @Override
      public void attach(Link<V> link) {}

      @Override
      public void showValue(FieldState<V> field) {
        stars.shown = field.text();
      }

      @Override
      public void detach() {}
    };
  }
}
