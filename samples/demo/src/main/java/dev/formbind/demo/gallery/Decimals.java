package dev.formbind.demo.gallery;

import dev.formbind.Form;
import dev.formbind.annotation.BindDecimal;
import dev.formbind.type.DecimalType;
import java.math.BigDecimal;

/** Floating-point and decimal numbers. */
record Decimals(
    @BindDecimal(precision = 1, unit = "kg", help = "A float with one decimal.") float weight,
    @BindDecimal(factor = "100", precision = 1, unit = "%", help = "A double: 5.8 stores 0.058.")
        double rate,
    @BindDecimal(precision = 2, grouping = true, help = "A BigDecimal.") BigDecimal price,
    @BindDecimal(precision = 4, trailingZeros = false, help = "No trailing zeros.") double length,
    @BindDecimal(help = "A float too large to hold is an error, as is NaN.") float gain) {

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<Decimals> form = DecimalsBinder.form();
    exhibit.generate(form, new Decimals(72.5f, 0.058, new BigDecimal("1234.5"), 2.5, 1));
    exhibit.option(
        "Three decimals in the price",
        form.field(DecimalsBinder.PRICE),
        type -> DecimalType.from(type).withPrecision(3));
    exhibit.option(
        "Rate per mille",
        form.field(DecimalsBinder.RATE),
        type -> DecimalType.from(type).withFactor("1000").withUnit("‰"));
    exhibit.option(
        "Pad the length",
        form.field(DecimalsBinder.LENGTH),
        type -> DecimalType.from(type).withTrailingZeros(true));
    return exhibit;
  }
}
