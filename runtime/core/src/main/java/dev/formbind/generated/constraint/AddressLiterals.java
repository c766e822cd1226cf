package dev.formbind.generated.constraint;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rare domains in brackets, such as {@code [10.0.0.1]} and {@code [IPv6:::1]}. */
final class AddressLiterals {
  private static final String GROUP = "\\p{XDigit}{1,4}";
  private static final String GROUPS = GROUP + "(?::" + GROUP + ")*";
  private static final String OCTET = "(?:\\d\\d?|1\\d\\d|2[0-4]\\d|25[0-5])";
  private static final String QUAD = OCTET + "(?:\\." + OCTET + "){3}";

  private static final Pattern VERSION_4 = Pattern.compile("\\[\\d{1,3}(?:\\.\\d{1,3}){3}]");

  private static final Pattern UNSHORTENED =
      version6(
          GROUP + "(?::" + GROUP + "){7}",
          "fe80:(?::\\p{XDigit}{0,4}){0,4}%\\p{Alnum}+",
          "::(?:ffff:(?:0{1,4}:)?)?" + QUAD,
          GROUP + "(?::" + GROUP + "){0,3}::" + QUAD);

  private static final Pattern SHORTENED = version6("(" + GROUPS + ")?::(" + GROUPS + ")?");

  private AddressLiterals() {}

  static boolean isValid(String literal) {
    if (VERSION_4.matcher(literal).matches() || UNSHORTENED.matcher(literal).matches()) {
      return true;
    }
    Matcher halves = SHORTENED.matcher(literal);
    return halves.matches() && count(halves.group(1)) + count(halves.group(2)) < 8;
  }

  private static long count(@Nullable String groups) {
    return groups == null ? 0 : 1 + groups.chars().filter(c -> c == ':').count();
  }

  private static Pattern version6(String... forms) {
    return Pattern.compile(
        "\\[IPv6:(?:" + String.join("|", forms) + ")]", Pattern.CASE_INSENSITIVE);
  }
}
