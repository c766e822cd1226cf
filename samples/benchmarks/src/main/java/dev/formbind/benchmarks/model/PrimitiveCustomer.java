package dev.formbind.benchmarks.model;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** A {@link Customer} with {@code int} fields, two of them too large for the cache of boxes. */
public final class PrimitiveCustomer {
  @BindText
  @NotBlank
  @Size(max = 40)
  String firstName = "Ada";

  @BindText
  @NotBlank
  @Size(max = 40)
  String lastName = "Lovelace";

  @BindText @NotBlank @Email String email = "ada@example.org";

  @BindText
  @Size(max = 80)
  String street = "12 St James Square";

  @BindText
  @NotBlank
  @Size(max = 40)
  String city = "London";

  @BindText
  @NotBlank
  @Pattern(regexp = Customer.POSTCODE)
  String postcode = "10115";

  @BindInt
  @Min(18)
  @Max(120)
  int age = 36;

  @BindInt
  @Min(0)
  @Max(20)
  int children = 3;

  @BindInt
  @Min(50)
  @Max(250)
  int height = 165;

  @BindInt
  @Min(0)
  @Max(999)
  int score = 740;

  @BindDecimal(precision = 2, grouping = true)
  @NotNull
  @DecimalMin("0")
  BigDecimal credit = BigDecimal.valueOf(123_456, 2);

  @Bind boolean newsletter = true;
}
