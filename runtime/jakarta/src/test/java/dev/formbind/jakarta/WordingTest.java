package dev.formbind.jakarta;

import static dev.formbind.jakarta.ProviderTest.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.FormModel;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Custom messages, bundles, and what must never get into a message. */
class WordingTest {
  @FormModel(name = "Worded")
  static class Worded {
    @BindText
    @Size(min = 3, message = "{short}")
    String key = "a";

    @BindText
    @NotBlank(message = "has {no.such.key}, {0} and \\{this\\} \\$ \\\\ \\n 'x'")
    String escapes = "";

    @BindText
    @Pattern(regexp = "\\d{2}\\$\\{min\\}", message = "is not {regexp}")
    String regexp = "";

    @BindInt
    @Max(value = 5, message = "is over ${value}")
    int price = 6;

    @BindInt
    @DecimalMax(value = "5.0", message = "has {value} {inclusive}")
    int decimal = 6;

    @BindInt
    @Digits(integer = 1, fraction = 0, message = "has {integer}.{fraction}")
    int digits = 10;

    @Bind @AssertFalse boolean overridden = true;
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void compiledMessagesHaveHibernateValidatorsWords(String language) {
    Locale locale = Locale.forLanguageTag(language);
    try (ValidatorFactory factory =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            .defaultLocale(locale)
            .buildValidatorFactory()) {
      List<String> expected =
          factory.getValidator().validate(new Worded()).stream()
              .map(each -> each.getPropertyPath() + " " + each.getMessage() + ".")
              .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1))
              .toList();
      assertThat(WordedValidator.validate(new Worded(), locale))
          .extracting(Problem::message)
          .hasSize(7)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Verified(message = "Not ${validatedValue}")
  @FormModel(name = "Login")
  record Login(
      @BindText @NotBlank(message = "${'is'} blank") @Size(max = 6, message = "{quoting}")
          String user,
      @BindText(secret = true)
          @Size(max = 8, message = "cannot start with ${formatter.format('%.4s', validatedValue)}")
          String password)
      implements Verified.Model {
    @Override
    public boolean verify(ConstraintValidatorContext context) {
      if (user.startsWith("$")) {
        return Verified.Faults.on("user", "is " + user, context);
      }
      return switch (user) {
        case "echo" -> Verified.Faults.on("user", "goes with " + password, context);
        case "static" -> Verified.Faults.on("password", "has no digits", context);
        default -> !user.equals("whole");
      };
    }
  }

  private static Form<Login> login(String user, String password, Locale locale) {
    Form<Login> form = LoginBinder.form(locale);
    form.load(new Login("", ""));
    form.setText(LoginBinder.USER, user);
    form.setText(LoginBinder.PASSWORD, password);
    return form;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ada;hunter2hunter2;password|Password cannot start with •••.",
        "whole;hunter2;|Not •••",
        "echo;hunter2;user|User is not valid.",
        "echo;ab;user|User is not valid.",
        "static;a;password|Password has no digits.",
        "${1+1};hunter2;user|User is ${1+1}.",
        "a${1+1};hunter2;user|User cannot be a${1+1}."
      })
  void aSecretIsNeverQuotedAndTypedTextIsNeverEvaluated(
      String user, String password, String problem) {
    assertThat(problems(login(user, password, Locale.US))).containsExactly(problem);
  }

  @Test
  void anApplicationsOwnValidatorQuotesNoSecretEither() {
    try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
      Form<Login> form = login("ada", "hunter2hunter2", Locale.US);
      form.validateWith(JakartaValidation.of(factory.getValidator()));
      assertThat(problems(form)).containsExactly("password|Password is not valid.");
    }
  }

  @Test
  void aFieldThatTheProviderRequiresHasTheMark() {
    Form<Login> form = login("", "", Locale.US);
    assertThat(form.field(LoginBinder.USER).isRequired()).isTrue();
    assertThat(problems(form)).containsExactly("user|User is blank.");
  }

  @Test
  void theFormsLanguageBeatsTheMachines() {
    Locale machine = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Form<Login> form = login("Augusta", "", Locale.CANADA);
      assertThat(problems(form)).containsExactly("user|User cannot be Augusta.");
      assertThat(WordedValidator.validate(new Worded(), Locale.CANADA).get(0).message())
          .isEqualTo("Key needs 3 letters.");
      form.setLocale(Locale.GERMANY);
      assertThat(problems(form)).containsExactly("user|User darf nicht Augusta sein.");
    } finally {
      Locale.setDefault(machine);
    }
  }
}
