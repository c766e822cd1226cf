package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.message.Message;
import dev.formbind.type.TextType;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways for a secret to get out through the application's own exceptions. */
class SecretsTest {
  @Test
  void aSettersMessageIsWithheldHoweverItSpellsTheSecret() {
    for (Function<char[], String> spelling :
        List.<Function<char[], String>>of(
            String::new, Arrays::toString, v -> new String(v).strip().toUpperCase(Locale.ROOT))) {
      Field<Order, char[]> pin =
          Field.of(
              "pin",
              TextType.chars().withSecret(true),
              Property.of(
                  o -> null,
                  (o, v) -> {
                    throw new IllegalArgumentException("Bad " + spelling.apply(v));
                  }));
      Form<Order> form = Schema.<Order>builder().add(pin).build().form(Locale.US);
      form.load(new Order());
      form.setText(pin, "hunter2 ");
      assertThat(form.commit()).isEmpty();
      assertThat(Order.messages(form)).containsExactly("Pin could not be saved.");
    }
  }

  @Test
  void aRuleThatThrowsOverRowsWithSecretsLogsNoDetail() {
    Field<Map<String, Object>, List<Map<String, Object>>> users =
        Maps.field(
            "users",
            RowsType.of(Maps.schema(Maps.field("pin", TextType.string().withSecret(true)))));
    Form<Map<String, Object>> form = Maps.schema(users).form(Locale.US);
    form.load(Map.of("users", List.of(Map.of("pin", "hunter2"))));
    Rule<Map<String, Object>> rule =
        Rule.of(
            Condition.<Map<String, Object>>of(
                List.of(users),
                v -> {
                  throw new IllegalStateException("Bad " + v.get(users));
                }),
            Message.text("No"));
    assertThat(logOf(() -> form.addRule(rule)))
        .contains("IllegalStateException")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRowsCheckThatThrowsIsLoggedInFullUnlessItsFormHoldsASecret(boolean secret) {
    Field<Map<String, Object>, String> note =
        Maps.text("note")
            .withValidator(
                text -> {
                  throw new IllegalStateException("the detail");
                });
    Field<Map<String, Object>, List<Map<String, Object>>> notes =
        Maps.field("notes", RowsType.of(Maps.schema(note)));
    Form<Map<String, Object>> form =
        Maps.schema(Maps.field("pin", TextType.string().withSecret(secret)), notes).form(Locale.US);
    String log = logOf(() -> form.rows(notes).add(0).setText(note, "a"));
    assertThat(log).contains("IllegalStateException");
    assertThat(log.contains("the detail")).isEqualTo(!secret);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aModelValidatorThatThrowsIsLoggedInFullUnlessThereIsASecret(boolean secret) {
    Field<Map<String, Object>, String> pin =
        Maps.field("pin", TextType.string().withSecret(secret));
    Form<Map<String, Object>> form = Maps.schema(pin).form(Locale.US);
    form.setText(pin, "hunter2");
    form.validateWith(
        Maps.validator(
            model -> {
              throw new IllegalStateException("Bad " + model);
            }));
    String log = logOf(form::problems);
    assertThat(log).contains("IllegalStateException");
    assertThat(log.contains("hunter2")).isEqualTo(!secret);
  }

  private static String logOf(Runnable action) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Handler handler = new StreamHandler(log, new SimpleFormatter());
    Logger logger = Logger.getLogger("dev.formbind");
    logger.addHandler(handler);
    try {
      action.run();
    } finally {
      logger.removeHandler(handler);
      handler.close();
    }
    return log.toString(StandardCharsets.UTF_8);
  }
}
