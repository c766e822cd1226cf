package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.message.Message;
import dev.formbind.type.TextType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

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
    java.io.ByteArrayOutputStream log = new java.io.ByteArrayOutputStream();
    java.util.logging.Handler handler =
        new java.util.logging.StreamHandler(log, new java.util.logging.SimpleFormatter());
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.formbind");
    logger.addHandler(handler);
    form.addRule(
        Rule.of(
            Condition.<Map<String, Object>>of(
                List.of(users),
                v -> {
                  throw new IllegalStateException("Bad " + v.get(users));
                }),
            Message.text("No")));
    logger.removeHandler(handler);
    handler.close();
    assertThat(log.toString(java.nio.charset.StandardCharsets.UTF_8))
        .contains("IllegalStateException")
        .doesNotContain("hunter2");
  }
}
