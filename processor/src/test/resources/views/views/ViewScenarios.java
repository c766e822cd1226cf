package views;

import static org.assertj.core.api.Assertions.*;

import dev.formbind.Form;
import dev.formbind.annotation.*;
import java.util.*;
import java.util.function.BiConsumer;
import javax.swing.*;

public class ViewScenarios {
  private static void wired(BiConsumer<OrderPanel, Form<Order>> test) throws Exception {
    SwingUtilities.invokeAndWait(() -> {
      OrderPanel view = new OrderPanel();
      Form<Order> form = OrderBinder.form(Locale.US);
      assertThat(OrderPanelWiring.bind(view, form).form()).isSameAs(form);
      form.load(new Order());
      test.accept(view, form);
      form.close();
    });
  }

  public static void loadingFillsTheControlsAndLeavesCaptionsAlone() throws Exception {
    wired((view, form) -> {
      assertThat(List.of(view.nameField.getText(), view.getAddressCityField().getText(),
              view.status.getText(), view.go.getText(), view.colour.shown,
              view.shadeField.getText(), view.name.getText()))
          .containsExactly("Ada", "Bonn", "open", "Send", "red", "<dark>", "Name:");
      assertThat(view.countSlider.getValue()).isEqualTo(2);
      assertThat(view.dueSpinner.getValue()).isInstanceOf(Date.class);
    });
  }

  public static void editsReachTheModel() throws Exception {
    wired((view, form) -> {
      view.nameField.setText("Bea");
      view.countSpinner.setValue(7);
      view.paidCheckBox.doClick(0);
      view.level.setSelectedIndex(view.level.getItemCount() - 1);
      view.oldCombo.setSelectedItem(Order.Tier.GOLD);
      view.gold.doClick(0);
      view.sizeCombo.setSelectedItem("M");
      view.right.doClick(0);
      view.five.doClick(0);
      view.extrasList.setSelectedIndices(new int[] {0, 1});
      view.card.doClick(0);
      view.later.get(0).doClick(0);
      view.neverGroup[1].doClick(0);
      view.logoField.setText("logo.png");
      view.getAddressCityField().setText("Ulm");
      Order order = form.commit().orElseThrow();
      assertThat(List.of(order.name, order.count, order.paid, order.tier, order.old, order.wanted,
              order.size, order.side, order.stars, order.extras, order.gifts, order.later,
              order.never, order.logo, order.address.city()))
          .hasToString(
              "[Bea, 7, true, GOLD, GOLD, GOLD, 1, 1, 5, [WRAP, CARD], [CARD], [WRAP], [CARD], logo.png, Ulm]");
    });
  }

  public static void aTablesButtonsAddAndRemoveRows() throws Exception {
    wired((view, form) -> {
      view.linesAddButton.doClick(0);
      view.linesAddButton.doClick(0);
      view.linesTable.setRowSelectionInterval(0, 0);
      view.removeLine.doClick(0);
      assertThat(form.commit().orElseThrow().lines).hasSize(1);
    });
  }

  public static void aControlThatIsNotMadeYetIsNamed() {
    OrderPanel view = new OrderPanel();
    view.linesTable = null;
    assertThatThrownBy(() -> OrderPanelWiring.bind(view, OrderBinder.form()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("The control linesTable is null.");
  }

  /** A class may be its own model, nested and generic. */
  @FormView(Own.class)
  static class Own<T> {
    @BindText String form = "W-2";
    JTextField formField = new JTextField();
  }

  public static void aViewMayBeItsOwnModel() throws Exception {
    SwingUtilities.invokeAndWait(() -> {
      Own<String> own = new Own<>();
      ViewScenarios_OwnWiring.bind(own, ViewScenarios_OwnBinder.form()).form().load(own);
      assertThat(own.formField.getText()).isEqualTo("W-2");
    });
  }

  public static void theWiringsVariablesObscureNoPackage() throws Exception {
    SwingUtilities.invokeAndWait(() -> {
      var view = new views.namesake.OrderBinder();
      views.namesake.OrderBinderWiring.bind(view, form.OrderBinder.form()).form().load(new form.Order("Ada"));
      assertThat(view.name.getText()).isEqualTo("Ada");
    });
  }

  private static List<JCheckBox> boxes() {
    return List.of(new JCheckBox("Wrap"), new JCheckBox("Card"));
  }

  public static void aControlOfATypeVariableIsBoundAsItsBound() throws Exception {
    SwingUtilities.invokeAndWait(() -> {
      var view = new Generic.Open<JTextField, JTextField, JCheckBox, OrderPanel.Swatch, OrderPanel.Shade>(new OrderPanel.Shade());
      view.name = new JTextField();
      view.paid = new JCheckBox();
      view.gifts = boxes();
      view.later = boxes();
      view.never = boxes().toArray(JCheckBox[]::new);
      view.colour = new OrderPanel.Swatch();
      Form<Order> form = Generic_OpenWiring.bind(view, OrderBinder.form(Locale.US)).form();
      form.load(new Order());
      List.of(view.paid, view.gifts.get(0), view.later.get(1), view.never[0]).forEach(box -> box.doClick(0));
      Order order = form.commit().orElseThrow();
      assertThat(List.of(view.name.getText(), view.colour.shown, view.getShade().getText(), order.paid, order.gifts, order.later, order.never))
          .hasToString("[Ada, red, <dark>, true, [WRAP], [CARD], [WRAP]]");
    });
  }

  public static void anInheritedControlHasTheTypeThatTheViewGivesIt() throws Exception {
    SwingUtilities.invokeAndWait(() -> {
      var view = new Generic.Closed();
      view.name = new JTextField();
      Generic_ClosedWiring.bind(view, form.OrderBinder.form()).form().load(new form.Order("Ada"));
      assertThat(view.name.getText()).isEqualTo("Ada");
    });
  }
}
