package shop;

import dev.formbind.*;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Edits an order through the generated classes, and throws if an outcome is not as released. */
public class Session {
  public static void main(String[] args) throws Exception {
    edit("name", " Bo ", "B0", order -> order.getName(), "Bo");
    edit("name", "Bo", "root", order -> order.getName(), "Bo");
    edit("email", "bo@example.org", "bo@", order -> order.email, "bo@example.org");
    edit("code", "12-ab", "12", order -> order.code, "12-ab");
    edit("password", "secret", "123456789", order -> new String(order.password), "secret");
    edit("notes", "a\nb", "<", order -> order.notes, "a\nb");
    edit("address.city", "Graz", " ", order -> order.address, "Address[city=Graz, zip=4020]");
    edit("address.zip", "8010", "0", order -> order.address.zip(), "8010");
    edit("plan", "Free trial", "", order -> order.plan, "FREE_TRIAL");
    edit("flags", "ff", "100", order -> order.flags, "-1");
    edit("weight", "1,200 g", "5001", order -> order.weight, "1200");
    edit("boxes", "4", "3", order -> order.boxes, "4");
    edit("discount", "5.8", "101", order -> order.discount, "0.058");
    edit("credit", "12.25", "0.25", order -> order.credit, "12.25");
    edit("placed", "2019-05-06", "9999-01-01", order -> order.placed, "2019-05-06");
    edit("due", "03.02.2021", "03.02.2001", order -> order.due, "2021-02-03");
    edit("time", "17:30", "08:00", order -> order.time, "17:30");
    edit("wood", "Elm", "Ash", order -> order.wood, "Elm");
    edit("sizes", "20", "30", order -> order.sizes, "[20]");
    edit("days", "Friday", "Someday", order -> order.days, "[FRIDAY]");
    edit("folder", "docs", "a\0b", order -> order.folder, "docs");
    structure();
    live();
    java.awt.EventQueue.invokeAndWait(Session::view);
  }

  private static void edit(
      String path, String good, String bad, Function<Order, Object> stored, String expected) {
    Form<Order> form = loaded();
    Field<Order, ?> field = form.schema().field(path).orElseThrow();
    form.setText(field, bad);
    expect(path + " refuses " + bad, form.commit().isEmpty(), true);
    expect(path + " is blamed", form.problems().get(0).path(), path);
    form.setText(field, good);
    expect(path + " takes " + good, form.commit().map(stored).map(String::valueOf).orElse(null), expected);
  }

  private static void structure() {
    Form<Order> form = loaded();
    expect("title", form.schema().title().in(Locale.US), "New order");
    expect("label", form.field(OrderBinder.NAME).label(), "Buyer");
    expect("option", form.text(OrderBinder.PLAN), "Gold plan");
    Edit seven = new Edit("", 0, 0, "7", Edit.Kind.TYPED);
    expect("filter", form.field(OrderBinder.BOXES).filter(seven, true) instanceof Verdict.Refuse, true);

    form.set(OrderBinder.PLAN, Order.Plan.FREE_TRIAL);
    expect("visible", form.field(OrderBinder.CARD).isVisible(), false);
    form.set(OrderBinder.INVOICE, true);
    expect("enabled", form.commit().isEmpty(), true);
    form.setText(OrderBinder.TAX_ID, "U1");
    form.setText(OrderBinder.TAGS, "a b");
    form.rows(OrderBinder.LINES).add(1).setText(Order_LineBinder.QUANTITY, "3");
    Order order = form.commit().orElseThrow();
    expect("converter", order.tags, List.of("a", "b"));
    expect("row", order.lines.get(1).quantity, 3);

    order.agreed = false;
    expect("validator", OrderValidator.validate(order).stream().map(Problem::path).toList(), List.of("agreed"));
  }

  private static void live() {
    Meter meter = new Meter();
    try (Form<Meter> form = MeterBinder.form(Locale.US)) {
      form.load(meter);
      form.setLive(true);
      form.setText(MeterBinder.PLACE, "Cellar");
      expect("optional", meter.place.orElse(null), "Cellar");
      meter.setReading(7);
      expect("observed", form.text(MeterBinder.READING), "7");
    }
  }

  private static void view() {
    AccountView view = new AccountView();
    try (Form<Account> form = AccountBinder.form(Locale.US)) {
      AccountViewWiring.bind(view, form);
      form.load(Account.builder().login("ada").id(42).build());
      view.loginField.setText("a");
      expect("provider", form.commit().isEmpty(), true);
      view.loginField.setText("bo");
      view.levelSlider.setValue(3);
      view.on.setSelected(true);
      view.rankCombo.setSelectedIndex(1);
      Account saved = form.commit().orElseThrow();
      expect(
          "wiring",
          List.of(saved.getLogin(), saved.getLevel(), saved.isActive(), saved.getRank(), saved.getId()),
          List.of("bo", 3, true, 1, 42L));
    }
  }

  private static Form<Order> loaded() {
    Form<Order> form = OrderBinder.form(Locale.US);
    form.load(new Order());
    return form;
  }

  private static void expect(String what, Object actual, Object expected) {
    if (!expected.equals(actual)) {
      throw new AssertionError(what + ": expected " + expected + ", but got " + actual);
    }
  }
}
