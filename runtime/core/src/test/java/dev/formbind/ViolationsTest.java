package dev.formbind;

import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.ModelValidator.Violation;
import dev.formbind.message.Message;
import dev.formbind.type.TextType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model validator that the schema names: where its findings go, and what they may quote. */
class ViolationsTest {
  private static final Field<Map<String, Object>, String> NOTE = Maps.text("note");
  private static final Field<Map<String, Object>, String> PIN =
      Maps.field("pin", TextType.string().withSecret(true));

  private Function<Map<?, ?>, List<Violation>> findings = model -> List.of();

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  private Schema<Map<String, Object>> judged(Member<Map<String, Object>>... members) {
    return Maps.schema(members).toBuilder()
        .validateWith(Maps.validator(model -> findings.apply(model)))
        .build();
  }

  private static Form<Map<String, Object>> formOf(
      Schema<Map<String, Object>> schema, Map<String, Object> model) {
    Form<Map<String, Object>> form = schema.form(Locale.US);
    form.load(new HashMap<>(model));
    return form;
  }

  private void findAlways(String path, String words, String discreet) {
    findings = model -> List.of(new Violation(path, Message.text(words), Message.text(discreet)));
  }

  private void findFaultWithBadNotes() {
    findings =
        model ->
            "bad".equals(model.get("note"))
                ? List.of(new Violation("note", Message.text("is wrong")))
                : List.of();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hunter2 | note | is too short | is short | Note is too short.",
        "hunter2 | note | repeats hunter2 | repeats it | Note repeats it.",
        "hunter2 | pin | starts with hun | is weak | Pin is weak.",
        "hunter2 | pin | is hunter2 | is hunter2 | Pin is not valid.",
        "hunter2 | '' | Not hunter2 | Not hunter2 | The entries are not valid.",
        "hunt | note | is shunted | is odd | Note is odd.",
        "hun | note | is shunted | is odd | Note is shunted.",
        "hun | note | is hunted | is odd | Note is hunted.",
        "hun | note | is to shun | is odd | Note is to shun.",
        "hun | note | is shunted by hun | is odd | Note is odd.",
        "hun | note | hun is in it | is odd | Note is odd."
      })
  void aMessageNeverQuotesASecretThoughAShortOneMayBePartOfAWord(
      String pin, String path, String words, String discreet, String shown) {
    findAlways(path, words, discreet);
    assertThat(messages(formOf(judged(NOTE, PIN), Map.of("pin", pin)))).containsExactly(shown);
  }

  @Test
  void aSecretInARowCountsToo() {
    findAlways("note", "repeats hunter2", "repeats it");
    Schema<Map<String, Object>> schema =
        judged(NOTE, Maps.field("users", RowsType.of(Maps.schema(PIN))));
    assertThat(messages(formOf(schema, Map.of("users", List.of(Map.of("pin", "hunter2"))))))
        .containsExactly("Note repeats it.");
  }

  @Test
  void aFaultInAReadOnlyFieldIsTheWholeForms() {
    findAlways("note", "is wrong", "is wrong");
    Form<Map<String, Object>> form = formOf(judged(NOTE.readOnly()), Map.of());
    assertThat(form.commit()).isEmpty();
    assertThat(form.shownFormProblems())
        .extracting(Problem::message)
        .containsExactly("Note is wrong.");
  }

  @Test
  void aFaultInANestedModelCountsOnlyWhileThatCanBeEdited() {
    findAlways("inner", "is wrong", "is wrong");
    Nested<Map<String, Object>, Map<String, Object>> inner =
        Nested.of("inner", Maps.schema(NOTE), Maps.entry("inner"));
    Form<Map<String, Object>> form = formOf(judged(inner), Map.of());
    assertThat(messages(form)).containsExactly("Inner is wrong.");
    form.field(inner.field(NOTE)).setVisible(false);
    assertThat(form.isValid()).isTrue();
    assertThat(messages(formOf(judged(inner.required()), Map.of())))
        .containsExactly("Inner is required.");
  }

  @Test
  void theValidatorsOfNestedModelsAndRowsSeeEditsThatTheModelDoesNot() {
    findFaultWithBadNotes();
    Nested<Map<String, Object>, Map<String, Object>> inner =
        Nested.of("inner", judged(NOTE), Maps.entry("inner"));
    Field<Map<String, Object>, List<Map<String, Object>>> list =
        Maps.field("list", RowsType.of(judged(NOTE)));
    Map<String, Object> row = new HashMap<>();
    Form<Map<String, Object>> form =
        formOf(Maps.schema(inner, list), Map.of("list", List.of(Map.of(), row)));
    assertThat(form.isValid()).isTrue();
    form.setText(inner.field(NOTE), "bad");
    form.rows(list).row(1).setText(NOTE, "bad");
    assertThat(form.isValid()).isFalse();
    assertThat(form.problems())
        .extracting(Problem::path)
        .containsExactly("inner.note", "list[1].note");
    assertThat(row).isEmpty();
    form.rows(list).row(1).field(NOTE).leave();
    assertThat(form.shownProblems()).extracting(Problem::path).contains("list[1].note");
    form.revert();
    assertThat(form.isValid()).isTrue();
  }

  @Test
  void liveModeKeepsARowThatBreaksTheModelOutOfIt() {
    findFaultWithBadNotes();
    Field<Map<String, Object>, List<Map<String, Object>>> list =
        Maps.field("list", RowsType.of(judged(NOTE)));
    Map<String, Object> row = new HashMap<>();
    Form<Map<String, Object>> form = formOf(Maps.schema(list), Map.of("list", List.of(row)));
    form.setLive(true);
    form.rows(list).row(0).setText(NOTE, "ba");
    form.rows(list).row(0).setText(NOTE, "bad");
    assertThat(row).containsEntry("note", "ba");
  }

  @Test
  void liveModeMakesANestedModelThoughItsOtherRequiredFieldsAreStillToCome() {
    Nested<Map<String, Object>, Map<String, Object>> inner =
        Nested.of("inner", Maps.schema(NOTE, Maps.text("city").required()), Maps.entry("inner"));
    findings =
        model ->
            model.get("inner") == null
                ? List.of()
                : List.of(new Violation("inner.city", Message.text("is empty")));
    Form<Map<String, Object>> form = formOf(judged(inner), Map.of());
    form.setLive(true);
    form.setText(inner.field(NOTE), "a");
    assertThat(form.model()).contains(Map.of("inner", Map.of("note", "a", "city", "")));
  }

  @Test
  void theValidatorSeesWhatWouldBeStoredSoNotTheErrorInADisabledField() {
    Form<Map<String, Object>> form = formOf(judged(NOTE), Map.of("note", "old"));
    List<Object> seen = new ArrayList<>();
    findings =
        model -> {
          seen.add(model.get("note"));
          return List.of();
        };
    form.field(NOTE).addValidator(note -> note.equals("bad") ? Message.text("is wrong") : null);
    form.field(NOTE).setEnabled(false);
    for (String note : List.of("bad", "new")) {
      form.setText(NOTE, note);
      assertThat(form.isValid()).isTrue();
    }
    assertThat(seen).containsExactly("old", "new");
  }

  @Test
  void theStaticValidatorAsksItTooAndJudgesReadOnlyFields() {
    findFaultWithBadNotes();
    assertThat(judged(NOTE.readOnly()).validate(Map.of("note", "bad"), Locale.US))
        .extracting(Problem::path)
        .containsExactly("note");
  }
}
