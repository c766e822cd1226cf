package dev.formbind.benchmarks.warm;

import dev.formbind.number.NumberFormatter;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads {@code 1,234.56}, exactly and as a double. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class ReadNumber {
  public static final String OURS_EXACT = "Formbind to BigDecimal";
  public static final String OURS_DOUBLE = "Formbind to double";
  public static final String JDK_EXACT = "DecimalFormat to BigDecimal";
  public static final String JDK_DOUBLE = "DecimalFormat to double";

  @Param({OURS_EXACT, JDK_EXACT, OURS_DOUBLE, JDK_DOUBLE})
  public String subject;

  public String text = "1,234.56";
  private Function<String, Number> reader;

  @Setup
  public void setUp() {
    NumberFormatter ours = NumberFormatter.of(Locale.US);
    DecimalFormat jdk = (DecimalFormat) NumberFormat.getNumberInstance(Locale.US);
    jdk.setParseBigDecimal(subject.equals(JDK_EXACT));
    reader =
        switch (subject) {
          case OURS_EXACT -> ours::parse;
          case OURS_DOUBLE -> ours::parseDouble;
          default -> typed -> jdk.parse(typed, new ParsePosition(0));
        };
  }

  @Benchmark
  public Number run() {
    return reader.apply(text);
  }
}
