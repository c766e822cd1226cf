package dev.formbind.jakarta;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edges and seeded values for the differential test. */
final class Samples {
  /** The limits that the constraints have, so that values can crowd around them. */
  static final List<String> LIMITS =
      List.of(
          "0",
          "1",
          "-7",
          "100",
          "0.1",
          "-2.5",
          "0.100000001",
          "99.99",
          "1E+2",
          "16777217",
          "9007199254740993",
          "9223372036854775807",
          "-9223372036854775808",
          "1e30",
          "1e-400",
          "1e400");

  private final Random random = new Random(20261218);

  List<BigDecimal> decimals() {
    List<BigDecimal> all = new ArrayList<>();
    for (String limit : LIMITS) {
      for (String step : List.of("0", "0.00", "1", "-1", "0.01", "-0.01", "1e-20", "-1e-20")) {
        all.add(new BigDecimal(limit).add(new BigDecimal(step)));
      }
      all.add(new BigDecimal(limit));
    }
    for (int i = 0; i < 150; i++) {
      all.add(
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(40, 64), random.nextInt(-2, 7)));
    }
    return all;
  }

  List<Double> doubles() {
    List<Double> all =
        new ArrayList<>(
            List.of(
                -0.0,
                Double.NaN,
                Double.MIN_VALUE,
                Double.MAX_VALUE,
                Double.NEGATIVE_INFINITY,
                Double.valueOf("2e23"),
                0.1 + 0.2));
    decimals().forEach(each -> all.add(each.doubleValue()));
    LIMITS.stream()
        .map(Double::valueOf)
        .forEach(each -> all.addAll(List.of(Math.nextUp(each), Math.nextDown(each))));
    return all;
  }

  List<Float> floats() {
    List<Float> all = new ArrayList<>(List.of(Float.MIN_VALUE, Float.MAX_VALUE));
    doubles().forEach(each -> all.add(each.floatValue()));
    LIMITS.stream()
        .map(Float::valueOf)
        .forEach(each -> all.addAll(List.of(Math.nextUp(each), Math.nextDown(each))));
    return all;
  }

  List<String> texts() {
    List<String> all =
        new ArrayList<>(
            List.of(
                "",
                " ",
                "\t\n",
                "\u00a0",
                "\u2003",
                "\u200b",
                "\0",
                "\u001f",
                "😀",
                "😀😀😀",
                "e\u0301",
                "ABC",
                "ab\ncd",
                "-0",
                "+.5",
                "5.",
                ".",
                "-",
                "007.50",
                "٣",
                "1,5",
                " 1",
                "NaN",
                "1e2147483648",
                "0x1"));
    decimals().forEach(each -> all.add(each.toString()));
    all.addAll(joined(300, 7, "0", "0", "1", "9", ".", "-", "+", "e", "a", "B"));
    return all;
  }

  List<String> addresses() {
    List<String> all =
        new ArrayList<>(List.of("", "a@b", "@b", "a@", "a@b.", "a@@b", "\"\"@b", "a@example.org"));
    for (int size : List.of(57, 58, 59, 63, 64, 65)) {
      String word = "a".repeat(size);
      all.addAll(
          List.of(
              word + "@b",
              "a@" + word,
              "a@é" + word,
              "a@" + (word + ".").repeat(3) + word,
              "a@" + "a".repeat(63).concat(".").repeat(3) + "b." + "c".repeat(size - 2)));
    }
    String[] pieces = {
      "a", "a", "Z9", "b", ".", ".", "-", "\"", "\"", "\\", "\\\"", "\"x y\"", " ", "@", "+", "_",
      "(", "[", "é", "ß", "中", "。", "😀", "\ud800", "\u00ad", "\u0080", "\u007f", "א", "xn--", "\n"
    };
    joined(4_000, 5, pieces).forEach(local -> all.add(local + "@example.org"));
    joined(4_000, 5, pieces).forEach(domain -> all.add("a@" + domain));
    joined(500, 5, "1.", "255.", "999.", "1000.", "0", "12")
        .forEach(ip -> all.add("a@[" + ip + "]"));
    joined(
            8_000,
            10,
            "1:",
            "1:",
            "1:",
            "aB0:",
            ":",
            "::",
            "f",
            "ffff:",
            "0:",
            "12345",
            "1.2.3.4",
            "01.2.3.255",
            "1.2.3.256",
            "%e0")
        .forEach(ip -> all.add("a@[IPv6:" + ip + "]"));
    joined(1_000, 5, ":", ":1", ":abcd", "%e0", "%")
        .forEach(ip -> all.add("a@[ipv6:FE80:" + ip + "]"));
    joined(1_000, 4, "ffff:", "0:", "0000:", ":", "1.2.3.4", "001.2.3.4")
        .forEach(ip -> all.add("a@[IPv6:::" + ip + "]"));
    return all;
  }

  List<ZonedDateTime> moments() {
    ZonedDateTime now = Instant.now().atZone(ZoneId.systemDefault());
    List<ZonedDateTime> all = new ArrayList<>();
    for (int step = -3; step <= 3; step++) {
      all.addAll(
          List.of(
              now.plusMinutes(step),
              now.plusDays(step),
              now.plusMonths(step),
              now.plusYears(step)));
    }
    for (int i = 0; i < 40; i++) {
      all.add(
          now.plusMinutes(random.nextInt(-5_000, 5_000))
              .withZoneSameInstant(java.time.ZoneOffset.ofHours(random.nextInt(-12, 14))));
    }
    return all;
  }

  private List<String> joined(int count, int longest, String... pieces) {
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(1, longest + 1), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }
}
