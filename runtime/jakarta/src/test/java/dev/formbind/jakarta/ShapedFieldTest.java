package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.FormModel;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typing into fields that constraints have shaped. */
class ShapedFieldTest {
  @FormModel(name = "Priced")
  static class Priced {
    @BindDecimal
    @Digits(integer = 4, fraction = 2)
    BigDecimal price;

    @BindDecimal(factor = "100")
    @Digits(integer = 1, fraction = 3)
    @DecimalMax("0.5")
    BigDecimal rate;

    @BindText
    @Size(max = 3)
    String code;
  }

  private final Priced priced = new Priced();
  private final Form<Priced> form = PricedBinder.form(Locale.US);

  @ParameterizedTest
  @CsvSource({"2.71828,2.71828,2.72", "1.500,1.50,1.50", "1.500,1.50,1.5"})
  void aStoredNumberWithTooManyDecimalsIsSeenAndCanBeMended(
      BigDecimal stored, String shown, String typed) {
    priced.price = stored;
    form.load(priced);
    assertThat(form.text(PricedBinder.PRICE)).isEqualTo(shown);
    assertThat(form.problems()).extracting(Problem::code).containsExactly("constraint.digits");
    form.setText(PricedBinder.PRICE, "");
    form.setText(PricedBinder.PRICE, typed);
    assertThat(form.commit()).isPresent();
    assertThat(priced.price).isEqualByComparingTo(typed);
    assertThat(PricedValidator.validate(priced)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "price,9999.99",
    "price,-9999.99",
    "price,2.500",
    "price,0",
    "rate,50.0",
    "rate,0.1",
    "rate,0",
    "code,abc"
  })
  void whatTheConstraintsAcceptCanBeEntered(String field, String text) {
    form.load(priced);
    form.setText(form.schema().field(field).orElseThrow(), text);
    assertThat(form.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "rate,50.1,Rate must be at most 50.0.",
    "code,abcd,Code can have at most 3 characters.",
    "code,😀😀,Code can have at most 3 characters."
  })
  void aFaultGivesTheConstraintsMessageAlone(String field, String text, String message) {
    form.load(priced);
    form.setText(form.schema().field(field).orElseThrow(), text);
    assertThat(form.problems()).extracting(Problem::message).containsExactly(message);
  }
}
