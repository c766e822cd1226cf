package example;

import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import lombok.Data;

@Data
public class Customer {
  @BindText(required = true)
  private String name = "";

  @BindInt(min = 18, max = 120)
  private int age;
}
