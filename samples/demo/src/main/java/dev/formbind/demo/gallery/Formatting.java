package dev.formbind.demo.gallery;

import dev.formbind.Form;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.number.NumberFormatter;
import dev.formbind.swing.SwingForm;
import java.math.BigDecimal;
import java.util.Locale;

/** The settings of a {@link NumberFormatter}, and a text for it to read and show again. */
record Formatting(
    @Bind(
            options = {"en-US", "de-DE", "fr-FR", "en-IN"},
            required = true)
        String locale,
    @BindText String number,
    @BindInt(min = 0, max = 9) int precision,
    @Bind boolean grouping,
    @Bind boolean trailingZeros,
    @BindText(help = "As for printf.") String pattern) {

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<Formatting> form = FormattingBinder.form();
    exhibit.add(SwingForm.of(form));
    form.onChange(() -> form.model().ifPresent(settings -> exhibit.say(settings.tryOut())));
    form.load(new Formatting("en-US", "1234567.5", 2, true, true, "%+.1f kg"));
    form.setLive(true);
    return exhibit;
  }

  private String tryOut() {
    NumberFormatter formatter =
        NumberFormatter.of(Locale.forLanguageTag(locale))
            .withPrecision(precision)
            .withGrouping(grouping)
            .withTrailingZeros(trailingZeros);
    try {
      BigDecimal value = NumberFormatter.of(formatter.locale()).parse(number);
      return "Shown: %s\nWith the pattern: %s\nSeparators: “%c” for decimals, “%c” for groups"
          .formatted(
              formatter.format(value),
              formatter.format(pattern, value),
              formatter.decimalSeparator(),
              formatter.groupSeparator());
    } catch (IllegalArgumentException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
