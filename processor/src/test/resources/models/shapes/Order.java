package shapes;

import dev.formbind.annotation.*;
import java.util.*;
import jakarta.persistence.*;

@Entity
public class Order {
  @Id private Long id;
  @Version private int version = 3;
  @BindText private String reference;
  @BindNested @Embedded private final Delivery delivery = new Delivery();
  @BindList(required = true) @OneToMany private List<Line> lines = new ArrayList<>();

  protected Order() {}

  Order(long id) { this.id = id; }

  public Long getId() { return id; }
  public int getVersion() { return version; }
  public String getReference() { return reference; }
  public void setReference(String reference) { this.reference = reference; }
  public Delivery getDelivery() { return delivery; }
  public List<Line> getLines() { return lines; }

  @Check(on = "delivery.address.city", message = "must differ from the reference")
  static boolean distinct(String reference, String deliveryAddressCity) {
    return reference == null || !reference.equals(deliveryAddressCity);
  }

  @Check(on = "lines", message = "must not be more than two")
  static boolean few(List<Line> lines) { return lines.size() <= 2; }

  public static class Delivery {
    @Bind boolean express;
    @BindNested basics.Address address;
  }

  public static class Line {
    @BindInt(min = 1) int quantity = 1;
  }
}
