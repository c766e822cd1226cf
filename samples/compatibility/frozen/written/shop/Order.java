package shop;

import dev.formbind.annotation.*;
import jakarta.validation.constraints.*;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.*;
import java.util.*;

@FormModel(bundle = "shop.texts", title = "{title}", wizard = true)
class Order {
  enum Plan { FREE_TRIAL, GOLD }

  @Page("Customer")
  @BindText(label = "{name}", help = "Letters only", filter = Filter.ALPHA, required = true, trim = true)
  private String name = "Ada";

  @BindText(emptyAsNull = true) @Email @Size(max = 20) String email;
  @BindText(mask = "##-??") String code = "";
  @BindText(secret = true, maxLength = 8) char[] password = {};
  @BindText(multiline = true) @Pattern(regexp = "[^<]*") String notes = "";
  @BindNested Address address = new Address("Linz", 4020);

  @Page("Goods") @Section("Terms") @Bind @NotNull Plan plan = Plan.GOLD;
  @BindInt(unsigned = true, radix = 16) byte flags;
  @BindInt(grouping = true, unit = "g") @Min(0) @Max(5000) Long weight;
  @BindInt(validators = Parts.Even.class, inputFilters = Parts.NoSevens.class) int boxes;
  @BindDecimal(factor = "100", precision = 2, max = "1", unit = "%") double discount;
  @BindDecimal @DecimalMin("0.5") @Digits(integer = 4, fraction = 2) BigDecimal credit;
  @BindDate @PastOrPresent LocalDate placed = LocalDate.of(2020, 1, 10);
  @BindDate(pattern = "dd.MM.yyyy", max = "2030-12-31") LocalDate due;
  @BindDate(min = "09:00") LocalTime time;
  @Bind(options = {"Oak", "Elm"}) String wood;
  @Bind(optionsFrom = "sizes") List<Long> sizes;
  @Bind final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
  @Bind(directory = true) Path folder;
  @Bind(converter = Parts.Words.class) List<String> tags;
  @Bind @AssertTrue boolean agreed = true;
  @Bind boolean invoice;
  @BindText(required = true) @EnabledWhen("invoice") String taxId;
  @BindText @VisibleWhen("paid") String card;
  @BindList(required = true) List<Line> lines = new ArrayList<>(List.of(new Line()));

  String getName() { return name; }

  void setName(String name) { this.name = name; }

  static List<Long> sizes() { return List.of(10L, 20L); }

  static boolean paid(Plan plan) { return plan == Plan.GOLD; }

  @Check(on = "due", message = "must not be before the order")
  static boolean ordered(LocalDate placed, LocalDate due) {
    return placed == null || due == null || !due.isBefore(placed);
  }

  @Check(on = "name", message = "is taken", slow = true, debounceMillis = 0, timeoutMillis = 60_000)
  static boolean free(String name) throws java.io.IOException { return !name.equals("root"); }

  @Check(on = "wood", message = "is scarce", warning = true)
  static boolean plentiful(String wood) { return !"Elm".equals(wood); }

  record Address(@BindText @NotBlank String city, @BindInt @Positive int zip) {}

  static class Line {
    @BindInt(min = 1) int quantity = 1;
  }
}
