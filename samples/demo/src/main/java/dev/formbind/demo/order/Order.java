package dev.formbind.demo.order;

import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindList;
import dev.formbind.annotation.BindNested;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity that is changed in place, with a record and a list of records inside it. */
public final class Order {
  @BindText(label = "Order number", readOnly = true)
  final String number;

  @BindText(required = true, trim = true)
  String customer = "";

  @BindDate(required = true)
  LocalDate placed = LocalDate.now(ZoneId.systemDefault());

  @BindDate(help = "Leave empty for the next delivery.")
  @Nullable LocalDate deliverBy;

  @BindNested(label = "Delivery address", required = true)
  @Nullable Address address;

  @BindList(label = "Line items", required = true)
  List<LineItem> items = new ArrayList<>();

  Order(String number) {
    this.number = number;
  }

  /** A valid order. */
  public static Order example() {
    Order order = new Order("A-1042");
    order.customer = "Maple Row Bakery";
    order.placed = LocalDate.of(2026, 3, 4);
    order.address = new Address("12 Maple Row", "Portland", "97205");
    order.items.add(new LineItem("Proofing basket", 12, new BigDecimal("18.50"), false));
    order.items.add(new LineItem("Spiral mixer", 1, new BigDecimal("1249.00"), false));
    return order;
  }

  @Check(on = "deliverBy", message = "must not be before the order was placed")
  static boolean inOrder(@Nullable LocalDate placed, @Nullable LocalDate deliverBy) {
    return placed == null || deliverBy == null || !deliverBy.isBefore(placed);
  }

  @Check(on = "items", message = "come to over $10,000, which needs approval", warning = true)
  static boolean withinLimit(List<LineItem> items) {
    BigDecimal total = items.stream().map(LineItem::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    return total.compareTo(BigDecimal.valueOf(10_000)) <= 0;
  }
}
