package views;

import dev.formbind.annotation.*;
import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.*;

class Order {
  enum Tier { BASIC, GOLD }
  enum Extra { WRAP, CARD }
  record Address(@BindText String city, @BindText String zip) {}
  record Line(@BindText String item) {}

  @BindText String name = "Ada";
  @BindInt(min = 1, max = 9) int count = 2;
  @BindDate LocalDate due = LocalDate.of(2030, 1, 2);
  @Bind boolean paid;
  @Bind Tier tier = Tier.BASIC;
  @Bind Tier wanted = Tier.BASIC;
  @Bind Tier old = Tier.BASIC;
  @BindInt int size;
  @BindInt int side;
  @BindInt int stars = 1;
  @Bind Set<Extra> extras = Set.of();
  @Bind Set<Extra> gifts = Set.of();
  @Bind List<Extra> later = List.of();
  @Bind Set<Extra> never = Set.of();
  @Bind Path logo;
  @Bind(directory = true) File folder;
  @BindNested Address address = new Address("Bonn", "53111");
  @BindList List<Line> lines = new ArrayList<>();
  @BindText(readOnly = true) String status = "open";
  @BindText String action = "Send";
  @BindText String colour = "red";
  @BindText String shade = "dark";
  @BindText String note;
}
