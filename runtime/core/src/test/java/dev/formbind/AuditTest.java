package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.ModelValidator.Violation;
import dev.formbind.message.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a model validator is asked, and where its findings go. */
@Timeout(60)
class AuditTest {
  /** Finds what it is told to, and sees only the name of an edited order. */
  private static final class Scripted implements ModelValidator {
    final CompletableFuture<Void> started = new CompletableFuture<>();
    Function<Order, List<Violation>> findings = order -> List.of();

    @Override
    public CompletableFuture<?> start() {
      return started;
    }

    @Override
    @SuppressWarnings("unchecked") // Only orders are edited here.
    public <T> T copy(T model, Map<String, Object> changes) {
      Order copy = new Order();
      copy.name = (String) changes.getOrDefault("name", ((Order) model).name);
      return (T) copy;
    }

    @Override
    public List<Violation> validate(Object model, Locale locale) {
      return findings.apply((Order) model);
    }
  }

  private final Order order = new Order();
  private final Form<Order> form = order.form();
  private final Scripted validator = new Scripted();

  private static List<Violation> at(String path) {
    return List.of(new Violation(path, Message.text("is wrong")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age|age|Age is wrong.",
        "point.x|point.x|X is wrong.",
        "point|''|Point is wrong.",
        "lines|lines|Lines is wrong.",
        "lines[]|lines|Lines is wrong.",
        "lines[7].quantity|lines|Lines is wrong.",
        "lines[1].quantity|lines[1].quantity|Lines, row 2: Quantity is wrong.",
        "lines[1].unbound|lines[1]|Lines, row 2: Unbound is wrong.",
        "vetoes[2]|''|Vetoes is wrong.",
        "''|''|is wrong"
      })
  void aViolationLandsOnItsFieldOrOnTheForm(String path, String landed, String message) {
    validator.findings = model -> at(path);
    form.validateWith(validator);
    assertThat(form.problems())
        .singleElement()
        .extracting(Problem::path, Problem::message)
        .containsExactly(landed, message);
    assertThat(form.commit()).isEmpty();
    validator.findings = model -> List.of();
    assertThat(form.commit()).isPresent();
  }

  @Test
  void aFieldWithAnErrorOfItsOwnGetsNoSecondMessage() {
    validator.findings = model -> at("age");
    form.validateWith(validator);
    form.setText(Order.AGE, "x");
    assertThat(form.problems()).singleElement().matches(p -> !p.code().equals("invalid"));
  }

  @Test
  void aDisabledFieldNeverBlocks() {
    validator.findings = model -> at("taxId");
    form.validateWith(validator);
    assertThat(form.commit()).isPresent();
  }

  @Test
  void commitAsksAgainSinceUnboundStateMayHaveChanged() {
    validator.findings = model -> model.vetoes.isEmpty() ? List.of() : at("");
    form.validateWith(validator);
    assertThat(form.isValid()).isTrue();
    order.vetoes.add("anything");
    assertThat(form.commit()).isEmpty();
  }

  @Test
  void aValidatorThatThrowsBlocksCommit() {
    validator.findings =
        model -> {
          throw new IllegalStateException("expected by the test");
        };
    form.validateWith(validator);
    assertThat(form.commit()).isEmpty();
    assertThat(Order.messages(form)).containsExactly("The form could not be checked.");
  }

  @Test
  void aBoundFormIsPendingWhileTheValidatorStartsAndCommitWaitsForIt() {
    FakeToolkit toolkit = new FakeToolkit();
    form.confineTo(toolkit);
    validator.findings = model -> model.name.equals("Eve") ? at("name") : List.of();
    form.validateWith(validator);
    form.setText(Order.NAME, "Eve");
    assertThat(form.isPending()).isTrue();
    assertThat(form.problems()).isEmpty();
    toolkit.execute(() -> validator.started.complete(null));
    assertThat(form.commit()).isEmpty();
    assertThat(form.isPending()).isFalse();
    assertThat(Order.messages(form)).containsExactly("Name is wrong.");
    assertThat(order.writes).isEmpty();
  }

  @Test
  void aValidatorThatStartsInTheMiddleOfACommitIsNotSkipped() {
    Form<Order> other = new Order().form();
    Scripted second = new Scripted();
    second.started.complete(null);
    other.validateWith(second);
    // The forms are judged in turn, so this falls between the first one's judging and its writing.
    second.findings =
        model -> {
          validator.started.complete(null);
          return List.of();
        };
    form.confineTo(new FakeToolkit());
    validator.findings = model -> at("name");
    form.validateWith(validator);
    form.setText(Order.NAME, "Eve");
    assertThat(Form.commitAll(List.of(form, other))).isFalse();
    assertThat(order.name).isEqualTo("Ada");
  }

  @Test
  void liveModeWritesNothingUntilTheValidatorHasJudgedIt() {
    FakeToolkit toolkit = new FakeToolkit();
    form.confineTo(toolkit);
    validator.findings = model -> model.name.equals("Eve") ? at("name") : List.of();
    form.validateWith(validator);
    form.setLive(true);
    form.setText(Order.NAME, "Bob");
    assertThat(order.name).isEqualTo("Ada");
    validator.started.complete(null);
    toolkit.runNext();
    assertThat(order.name).isEqualTo("Bob");
    form.setText(Order.NAME, "Eve");
    assertThat(order.name).isEqualTo("Bob");
  }
}
