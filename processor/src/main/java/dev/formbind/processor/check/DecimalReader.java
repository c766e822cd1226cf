package dev.formbind.processor.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.model.Api;
import dev.formbind.processor.model.Limits;
import dev.formbind.processor.model.ValueType;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Declaration;
import dev.formbind.processor.source.Lookup;
import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code @BindDecimal}. */
final class DecimalReader implements TypeReader {
  private static final int MOST_PRECISION = 1000;
  private static final int MOST_EXPONENT = 9999;
  private static final Set<String> FLOATS = Set.of("float", "java.lang.Float");
  private static final Set<String> DOUBLES = Set.of("double", "java.lang.Double");

  @Override
  public String annotation() {
    return "BindDecimal";
  }

  @Override
  public boolean suits(TypeMirror type) {
    String name = Lookup.rawName(type);
    return FLOATS.contains(name) || DOUBLES.contains(name) || name.equals("java.math.BigDecimal");
  }

  @Override
  public ValueType read(Declaration declaration, Context context) {
    Attributes number = declaration.binding();
    BigDecimal min = bound(declaration, "min", context);
    BigDecimal max = bound(declaration, "max", context);
    if (min != null && max != null && min.compareTo(max) > 0) {
      context.error(
          number.site("min"), Fault.EMPTY_RANGE, number.string("min"), number.string("max"));
    } else if (min != null
        && max != null
        && !holdsAny(Lookup.rawName(declaration.type()), min, max)) {
      context.error(
          number.site("min"),
          Fault.NO_VALUE_BETWEEN,
          Lookup.display(declaration.type()),
          number.string("min"),
          number.string("max"));
    }
    BigDecimal factor = decimal(number, "factor", context);
    if (factor != null && factor.signum() <= 0) {
      context.error(
          number.site("factor"),
          Fault.BAD_VALUE,
          "factor",
          number.string("factor"),
          "a number above 0");
    }
    int precision = (int) number.number("precision");
    if (precision < -1 || precision > MOST_PRECISION) {
      context.error(
          number.site("precision"),
          Fault.BAD_VALUE,
          "precision",
          precision,
          "0 to " + MOST_PRECISION + ", or -1 for no limit");
    }
    if (precision == -1 && number.isWritten("trailingZeros") && number.flag("trailingZeros")) {
      context.error(
          number.site("trailingZeros"), Fault.NO_EFFECT, "trailingZeros", "without a precision");
    }
    return new Settings(number)
        .strings("factor")
        .flags("grouping", "zeroAsBlank", "trailingZeros", "exponent")
        .strings("unit")
        .build(
            ValueType.Kind.DECIMAL,
            CodeBlock.of(
                "$T.of($T.class)", Api.type("DecimalType"), TypeName.get(declaration.type())),
            new Limits(min, max, precision < 0 ? null : precision, null));
  }

  /** Whether some value of the type, in its shortest decimal form, is within a range. */
  private static boolean holdsAny(String type, BigDecimal min, BigDecimal max) {
    Stream<? extends Number> nearest = Stream.of(min);
    if (FLOATS.contains(type)) {
      nearest = Stream.of(min.floatValue(), Math.nextUp(min.floatValue()));
    } else if (DOUBLES.contains(type)) {
      nearest = Stream.of(min.doubleValue(), Math.nextUp(min.doubleValue()));
    }
    return nearest
            .map(value -> new BigDecimal(value.toString()))
            .filter(value -> value.compareTo(min) >= 0)
            .findFirst()
            .orElseThrow()
            .compareTo(max)
        <= 0;
  }

  private static @Nullable BigDecimal bound(Declaration declaration, String end, Context context) {
    Attributes number = declaration.binding();
    BigDecimal bound = decimal(number, end, context);
    String type = Lookup.rawName(declaration.type());
    String most =
        FLOATS.contains(type)
            ? Float.toString(Float.MAX_VALUE)
            : DOUBLES.contains(type) ? Double.toString(Double.MAX_VALUE) : null;
    if (bound != null && most != null && bound.abs().compareTo(new BigDecimal(most)) > 0) {
      context.error(
          number.site(end),
          Fault.OUTSIDE_TYPE,
          end,
          number.string(end),
          Lookup.display(declaration.type()),
          "-" + most,
          most);
      return null;
    }
    return bound;
  }

  private static @Nullable BigDecimal decimal(
      Attributes number, String attribute, Context context) {
    if (!number.isSet(attribute)) {
      return null;
    }
    String text = number.string(attribute);
    String remedy;
    try {
      BigDecimal decimal = new BigDecimal(text);
      if (Math.abs(decimal.precision() - 1L - decimal.scale()) <= MOST_EXPONENT) {
        return decimal;
      }
      remedy = "an exponent of four digits at most";
    } catch (NumberFormatException e) {
      remedy = "a decimal such as \"1234.5\"";
    }
    context.error(number.site(attribute), Fault.BAD_VALUE, attribute, "\"" + text + "\"", remedy);
    return null;
  }
}
