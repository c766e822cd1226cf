package dev.formbind.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.contender.Validators;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.model.VettedCustomer;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import dev.formbind.benchmarks.screen.Visit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A race is fair only if all do the same work. */
class SameVerdictsTest {
  private static final List<String> FORMS =
      Jvm.join(
          List.of(Contenders.FORMBIND, Contenders.FORMBIND_HIBERNATE, Contenders.HAND_WRITTEN),
          Contenders.PEERS);

  /** For each text box in order, texts that all must accept and texts that all must refuse. */
  private static final List<Texts> TEXTS =
      List.of(
          new Texts(List.of("A", "x".repeat(40)), List.of("", " ", "x".repeat(41))),
          new Texts(List.of("A", "x".repeat(40)), List.of("", " ", "x".repeat(41))),
          new Texts(List.of("a.b@example.com"), List.of("", "ada", "a b@example.com", "ada@")),
          new Texts(List.of("", "x".repeat(80)), List.of("x".repeat(81))),
          new Texts(List.of("A", "x".repeat(40)), List.of("", " ", "x".repeat(41))),
          new Texts(List.of("00000"), List.of("", "1234", "123456", "1234x")),
          new Texts(List.of("18", "120"), List.of("", "17", "121", "4x", "40.5", "4294967336")),
          new Texts(List.of("0", "20"), List.of("", "-1", "21")),
          new Texts(List.of("50", "250"), List.of("", "49", "251")),
          new Texts(List.of("0", "999"), List.of("", "-1", "1,000")),
          new Texts(List.of("0", "1,000,000.25"), List.of("", "-0.01", "12x")));

  private record Texts(List<String> good, List<String> bad) {}

  static List<String> forms() {
    return FORMS;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormMarksAndRefusesTheSameTexts(String name) {
    Contender contender = Contenders.named(name, Locale.US);
    for (int i = 0; i < TEXTS.size(); i++) {
      for (String text : Jvm.join(TEXTS.get(i).good(), TEXTS.get(i).bad())) {
        boolean good = TEXTS.get(i).good().contains(text);
        Screen screen = new Screen();
        Customer customer = Contenders.customerFor(name);
        Contender.Editor editor = contender.open(screen, customer);
        screen.newsletter.set(false);
        Box<String> box = screen.texts.get(i);
        box.set(text);
        box.leave();

        assertThat(box.error() == null).as("box %d accepts '%s'", i, text).isEqualTo(good);
        assertThat(customer).usingRecursiveComparison().isEqualTo(Contenders.customerFor(name));
        assertThat(editor.commit()).as("box %d commits '%s'", i, text).isEqualTo(good);
        assertThat(customer.isNewsletter()).isEqualTo(!good);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormShowsAndReadsTheLocalesNumbers(String name) {
    Map.of(Locale.US, "1,234.56", Locale.GERMANY, "1.234,56")
        .forEach(
            (locale, credit) -> {
              Contender contender = Contenders.named(name, locale);
              Screen screen = new Screen();
              contender.open(screen, Contenders.customerFor(name));

              assertThat(screen.texts)
                  .extracting(Box::get)
                  .containsExactly(
                      "Ada",
                      "Lovelace",
                      "ada@example.org",
                      "12 St James Square",
                      "London",
                      "10115",
                      "36",
                      "3",
                      "165",
                      "740",
                      credit);
              assertThat(screen.newsletter.get()).isTrue();
              assertThat(
                      Visit.run(contender, new Screen(), Contenders.customerFor(name), locale)
                          .getCredit())
                  .isEqualTo("2500.75");
            });
  }

  @Test
  void theVettedModelIsJudgedByItsProvider() {
    Screen screen = new Screen();
    Contender.Editor editor =
        Contenders.named(Contenders.FORMBIND_HIBERNATE, Locale.US)
            .open(screen, new VettedCustomer());
    screen.age.set("18");
    screen.children.set("19");

    assertThat(editor.commit()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Contenders.FORMBIND,
        Contenders.HAND_WRITTEN,
        Validators.AVAJE,
        Validators.HIBERNATE
      })
  void everyValidatorFindsTheSameFaults(String name) {
    Function<Customer, Collection<?>> validator = Validators.named(name);
    List<Consumer<Customer>> faults =
        List.of(
            customer -> customer.setFirstName(" "),
            customer -> customer.setLastName("x".repeat(41)),
            customer -> customer.setEmail("ada"),
            customer -> customer.setStreet("x".repeat(81)),
            customer -> customer.setCity(" "),
            customer -> customer.setPostcode("1234"),
            customer -> customer.setAge(17),
            customer -> customer.setChildren(21),
            customer -> customer.setHeight(null),
            customer -> customer.setScore(1000),
            customer -> customer.setCredit(new BigDecimal("-0.01")));
    Customer customer = new Customer();

    assertThat(validator.apply(customer)).isEmpty();
    for (int i = 0; i < faults.size(); i++) {
      faults.get(i).accept(customer);
      assertThat(validator.apply(customer)).hasSize(i + 1);
    }
  }
}
