package dev.formbind.generated.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Constraint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmailVerdictsTest {
  private static final Constraints PLAIN = Constraints.of(EmailVerdictsTest.class);

  private static boolean passes(String address) {
    return PLAIN.email().check(address) == null;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a@b",
        "azAZ09@azAZ09.example",
        "a.b+c@x-y.example",
        "!#$%&'*/=?^_`{|}~@example.org",
        "\"a b\"@example.org",
        "\"a@b\".c@example.org",
        "c.\".\"@example.org",
        "\"a\\\"b\\\\\"@example.org",
        "jörg@bücher.example",
        "a@[192.0.2.1]",
        "a@[IPv6:2001:db8:3:4:5:6:7:8]",
        "a@[IPv6:2001:db8::]",
        "a@[IPv6:::2]",
        "a@[IPv6:2001:db8:3::5:6:7:8]",
        "a@[IPv6:::ffff:192.0.2.1]"
      })
  void anAddressPasses(String address) {
    assertThat(passes(address)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "@b",
        "a@",
        "a@@b",
        ".a@b",
        "a.@b",
        "a..b@c",
        "a b@c",
        "a(b@c",
        "a:b@c",
        "a[b@c",
        "😀@b",
        "\"\"@b",
        "\"a@b",
        "\"a\"b@c",
        "\"a\\b\"@c",
        "\"a\nb\"@c",
        "a@.b",
        "a@b.",
        "a@b..c",
        "a@-b",
        "a@b-",
        "a@b-.c",
        "a@b c",
        "a@[192.0.2]",
        "a@[x]",
        "a@[IPv6:2001:db8:3]",
        "a@[IPv6:2001:db8:3:4::5:6:7:8]",
        "a@[IPv6:2001::3::4]"
      })
  void whatIsNoAddressIsRefused(String text) {
    assertThat(passes(text)).isFalse();
  }

  @Test
  void eachPartHasItsLongestLength() {
    assertThat(passes("a".repeat(64) + "@b")).isTrue();
    assertThat(passes("a".repeat(65) + "@b")).isFalse();
    assertThat(passes("a@" + "b".repeat(63))).isTrue();
    assertThat(passes("a@" + "b".repeat(64) + ".c")).isFalse();
    assertThat(passes("a@" + "b.".repeat(127) + "c")).isTrue();
    assertThat(passes("a@" + "b.".repeat(127) + "cc")).isFalse();
  }

  @Test
  void aDomainIsMeasuredAsItIsEncoded() {
    assertThat(passes("a@" + "ü".repeat(60))).isFalse();
    // On the wire, ü is xn--tda.
    assertThat(passes("a@" + "b.".repeat(124) + "ü")).isTrue();
    assertThat(passes("a@b" + "b.".repeat(124) + "ü")).isFalse();
  }

  @Test
  void anExpressionNarrowsTheAddressesAndKeepsItsFlags() {
    Constraint<CharSequence> own =
        PLAIN.email(".*\\.org", java.util.regex.Pattern.CASE_INSENSITIVE);
    assertThat(own.check("a@example.ORG")).isNull();
    assertThat(own.check("a@example.com")).isNotNull();
    assertThat(own.check("example.org")).isNotNull();
  }
}
