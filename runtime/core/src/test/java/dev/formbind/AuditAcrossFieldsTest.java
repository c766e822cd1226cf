package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.message.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model validator's finding that names one field, but depends on another. */
class AuditAcrossFieldsTest {
  private static final Field<Map<String, Object>, String> LOW = Maps.text("low");
  private static final Field<Map<String, Object>, String> HIGH = Maps.text("high");
  private static final Field<Map<String, Object>, String> OTHER = Maps.text("other");

  private final Map<String, Object> model =
      new HashMap<>(Map.of("low", "a", "high", "m", "other", ""));
  private final Form<Map<String, Object>> form = Maps.schema(LOW, HIGH, OTHER).form(Locale.US);

  private void open(String path) {
    form.load(model);
    form.validateWith(
        Maps.validator(
            map ->
                map.get("low").toString().compareTo(map.get("high").toString()) <= 0
                    ? List.of()
                    : List.of(
                        new ModelValidator.Violation(path, Message.text("is out of order")))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"high", ""})
  void liveModeHoldsBackJustTheEditThatBreaksTheModel(String path) {
    open(path);
    form.setLive(true);
    form.setText(LOW, "x");
    form.setText(OTHER, "written");
    assertThat(model).isEqualTo(Map.of("low", "a", "high", "m", "other", "written"));
    form.setText(HIGH, "z");
    assertThat(model).isEqualTo(Map.of("low", "x", "high", "z", "other", "written"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"high", ""})
  void leavingAFieldShowsTheViolationThatItCausedElsewhere(String path) {
    open(path);
    form.setText(LOW, "x");
    assertThat(form.shownProblems()).isEmpty();
    form.field(LOW).leave();
    assertThat(form.shownProblems()).extracting(Problem::path).containsExactly(path);
  }

  @Test
  void aViolationThatWasLoadedWaitsForCommit() {
    model.put("low", "x");
    open("high");
    form.setText(OTHER, "b");
    form.field(OTHER).leave();
    assertThat(form.shownProblems()).isEmpty();
  }
}
