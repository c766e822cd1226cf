package dev.formbind.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each try of a property visits every locale of the running JDK with fresh random input. */
class NumberPropertiesTest {
  private static final List<Locale> LOCALES =
      Arrays.stream(Locale.getAvailableLocales())
          .sorted(Comparator.comparing(Locale::toString))
          .toList();
  private static final String KEYS =
      "0123456789001122..,,  '’-+−eEkgF٫٬٤４\u00A0\u202F\u200E\n\uD835";

  @Property(tries = 8, seed = "1")
  void aWholeNumberCanBeTypedAsShownAndReadsBack(@ForAll Random random) {
    for (Locale locale : LOCALES) {
      assertSurvives(whole(long.class, random), random.nextLong() >> random.nextInt(64), locale);
      assertSurvives(whole(byte.class, random), (byte) random.nextInt(), locale);
      assertSurvives(whole(BigInteger.class, random), new BigInteger(90, random), locale);
    }
  }

  @Property(tries = 4, seed = "2")
  void aDecimalCanBeTypedAsShownAndReadsBack(@ForAll Random random) {
    for (Locale locale : LOCALES) {
      double anyDouble = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
      float anyFloat = Math.scalb(random.nextFloat(-1, 1), random.nextInt(-149, 128));
      assertSurvives(decimal(double.class, random), anyDouble, locale);
      assertSurvives(decimal(float.class, random), anyFloat, locale);
      assertSurvives(decimal(double.class, random), random.nextInt() / 1000.0, locale);
      BigDecimal big = BigDecimal.valueOf(random.nextLong(), random.nextInt(-30, 30));
      assertSurvives(decimal(BigDecimal.class, random), big, locale);
    }
  }

  @Property(tries = 8, seed = "3")
  void aRoundedValueReadsBackAsTheNumberShown(@ForAll Random random) {
    for (Locale locale : LOCALES) {
      int precision = random.nextInt(5);
      BigDecimal value = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), 4);
      DecimalType<Double> type = decimal(double.class, random).withFactor("1");
      type = type.withPrecision(precision);
      String shown = type.format(value.doubleValue(), locale);
      assertThat(new NumberEntry<>(type, locale).type(shown).outcome())
          .as("%s in %s", shown, locale)
          .isEqualTo(value.setScale(precision, RoundingMode.HALF_UP).doubleValue());
    }
  }

  @Property(tries = 20, seed = "4")
  void anyTextGivesAValueOrAMessageAndPaddingChangesNeither(@ForAll Random random) {
    for (Locale locale : LOCALES) {
      StringBuilder text = new StringBuilder();
      int alphabet = random.nextBoolean() ? 20 : KEYS.length();
      for (int left = random.nextInt(12); left > 0; left--) {
        boolean wild = random.nextInt(40) == 0;
        text.append(wild ? (char) random.nextInt() : KEYS.charAt(random.nextInt(alphabet)));
      }
      for (NumberType<?> type : List.of(whole(int.class, random), decimal(float.class, random))) {
        // The space also takes the text off the quick path, so the two readers must agree.
        Object padded = new NumberEntry<>(type, locale).holding(" " + text).outcome();
        assertThat(new NumberEntry<>(type, locale).holding(text.toString()).outcome())
            .as("%s in %s", text, locale)
            .isNotNull()
            .isEqualTo(padded);
      }
    }
  }

  private static <V> void assertSurvives(NumberType<V> type, V value, Locale locale) {
    String shown = type.format(value, locale);
    NumberEntry<V> entry = new NumberEntry<>(type, locale).type(shown);
    assertThat(entry.refusals()).as("%s in %s", shown, locale).isEmpty();
    V read = type.parse(entry.text(), locale).value();
    assertThat(read != null && type.same(read, value))
        .as("%s shown as %s in %s reads as %s", value, shown, locale, read)
        .isTrue();
  }

  private static <V> IntType<V> whole(Class<V> type, Random random) {
    return IntType.of(type)
        .withUnsigned(random.nextBoolean())
        .withRadix(pick(random, List.of(2, 8, 10, 10, 10, 16)))
        .withGrouping(random.nextBoolean())
        .withZeroAsBlank(random.nextBoolean())
        .withUnit(pick(random, List.of("", "kg", "F")));
  }

  private static <V> DecimalType<V> decimal(Class<V> type, Random random) {
    return DecimalType.of(type)
        .withFactor(pick(random, List.of("1", "1", "100", "0.001", "60", "2.54")))
        .withGrouping(random.nextBoolean())
        .withExponent(random.nextBoolean())
        .withTrailingZeros(random.nextBoolean())
        .withZeroAsBlank(random.nextBoolean())
        .withUnit(pick(random, List.of("", "kg", "e")));
  }

  private static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
