package dev.formbind.docs.validation;

import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

// snippet: validation-model
class Account {
  @BindText
  @NotBlank
  @Size(max = 40)
  String name = "";

  @BindText @Email String email = "";

  @BindInt
  @Min(value = 18, message = "must be {value} or over")
  @Max(120)
  int age = 18;

  @BindDecimal
  @Digits(integer = 6, fraction = 2)
  BigDecimal credit = BigDecimal.ZERO;
}
// end snippet
