package dev.formbind.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Condition;
import dev.formbind.Field;
import dev.formbind.ModelAccess;
import dev.formbind.RowsType;
import dev.formbind.Rule;
import dev.formbind.Schema;
import dev.formbind.annotation.Filter;
import dev.formbind.message.Message;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FormTesterTest {
  private static final Field<Bag, String> NAME =
      Bag.field("name", TextType.string().withFilter(Filter.ALPHA)).required();
  private static final Field<Bag, Integer> AGE =
      Bag.field("age", IntType.of(int.class).withRange(18, 9_999).withGrouping(true));
  private static final Field<Bag, String> PHONE =
      Bag.field("phone", TextType.string().withMask("###-###"));
  private static final Field<Bag, String> PIN =
      Bag.field("pin", TextType.string().withSecret(true));
  private static final Field<Bag, String> NOTE =
      Bag.field("note", TextType.string().withMultiline(true));
  private static final Field<Bag, Boolean> POST = Bag.field("post", BooleanType.of(boolean.class));
  private static final Field<Bag, String> SIZE =
      Bag.field("size", ChoiceType.of(String.class).withOptions(List.of("S", "L")));
  private static final Field<Bag, String> ID = Bag.field("id", TextType.string()).readOnly();
  private static final Field<Bag, Integer> COUNT =
      Bag.field("count", IntType.of(int.class).withRange(1, 9));
  private static final Field<Bag, List<Bag>> LINES =
      Bag.field(
          "lines",
          RowsType.of(
              Schema.<Bag>builder()
                  .add(COUNT)
                  .access(
                      new ModelAccess<>() {
                        @Override
                        public Bag create() {
                          return new Bag().with("count", 1);
                        }
                      })
                  .build()));
  private static final Schema<Bag> SCHEMA =
      Schema.<Bag>builder()
          .add(NAME)
          .add(AGE)
          .add(PHONE)
          .add(PIN)
          .add(NOTE)
          .add(POST)
          .add(SIZE)
          .add(ID)
          .add(LINES)
          .enabledWhen(SIZE, Condition.isTrue(POST))
          .build();
  private static final String RANGE = "Age must be between 18 and 9,999.";

  private final Bag model =
      new Bag()
          .with("name", "Ada")
          .with("age", 30)
          .with("post", false)
          .with("lines", List.of(new Bag().with("count", 2)));
  private final FormTester<Bag> tester = FormTester.of(SCHEMA.form(Locale.US), model);

  @Test
  void keysAndPastesGoThroughTheFilter() {
    tester
        .field(NAME)
        .type("1m")
        .assertText("Adam")
        .assertRefused("Name cannot contain “1”.")
        .assertRefused();
    tester
        .field(NAME)
        .paste("a b")
        .assertRefused("Name cannot contain spaces.")
        .paste("s\n")
        .assertValue("Adams");
    assertThat(tester.assertDirty(true).commit().get("name")).isEqualTo("Adams");
    tester.assertDirty(false);
  }

  @Test
  void theCaretAndSelectionSteerEdits() {
    tester
        .field(NAME)
        .select(1, 2)
        .type("nn")
        .assertText("Anna")
        .assertCaret(3)
        .backspace()
        .delete()
        .assertText("An");
    tester.field(NAME).delete().select(0, 0).backspace().assertText("An").assertCaret(0);
  }

  @Test
  void aCharacterOutsideTheBasicPlaneIsOneKey() {
    tester
        .field(NAME)
        .enter("𠮷a𠮷")
        .assertRefused()
        .backspace()
        .select(0, 0)
        .delete()
        .assertText("a");
  }

  @Test
  void aMaskMovesTheCaret() {
    tester
        .field(PHONE)
        .type("123456")
        .assertText("123-456")
        .select(4, 4)
        .backspace()
        .assertText("124-56")
        .assertCaret(2);
  }

  @Test
  void onlyAMultilineFieldTakesALineBreak() {
    tester.field(NOTE).paste("a\nb").assertText("a\nb");
    tester
        .field(PIN)
        .paste("a\nb")
        .assertText("")
        .assertRefused("Pin cannot contain a line break.");
  }

  @Test
  void movingToAnotherFieldShowsTheProblemAndTidies() {
    FieldTester<Integer> age = tester.field(AGE).enter("17").assertNoShownProblem();
    tester.assertProblems(RANGE).field(NAME).type("m");
    age.assertShownProblem(RANGE)
        .type("00")
        .assertNoShownProblem()
        .assertText("1700")
        .leave()
        .assertText("1,700");
    tester.assertValid().assertProblems();
  }

  @Test
  void aFailedCommitFocusesTheFirstBadField() {
    tester.field(NAME).clear();
    tester.field(AGE).enter("17");
    tester.assertCommitFails("Name is required.", RANGE).field(NAME).assertFocused();
    assertThat(model.writes()).isZero();
  }

  @Test
  void valuesArePickedAndStepped() {
    tester.field(SIZE).assertEnabled(false).assertVisible(true);
    tester.field(POST).pick(true).assertText("Yes");
    tester.field(SIZE).assertEnabled(true).pick("L").assertValue("L");
    tester.field(AGE).step(-2).assertText("28");
  }

  @Test
  void rowsAreEditedAddedAndRemoved() {
    tester.row(LINES, 0).field(COUNT).enter("x0").assertRefused("Count cannot contain “x”.");
    tester.addRow(LINES).field(COUNT).assertText("1").enter("7");
    tester
        .assertCommitFails("Lines, row 1: Count must be between 1 and 9.")
        .field(LINES)
        .assertFocused();
    Bag saved = tester.removeRow(LINES, 0).commit();
    assertThat((List<?>) saved.get("lines"))
        .singleElement()
        .extracting(line -> ((Bag) line).get("count"))
        .isEqualTo(7);
  }

  @Test
  void theFocusCanLeaveARowThatHasGone() {
    tester.addRow(LINES).field(COUNT).enter("0");
    tester.form().revert();
    tester.field(NAME).assertText("Ada").type("m");
    tester.assertValid();
  }

  @Test
  void assertionsAndCommitWaitForASlowCheck() {
    tester
        .form()
        .addRule(
            Rule.of(
                    Condition.<Bag>of(List.of(NAME), values -> !"Eve".equals(values.get(NAME))),
                    Message.text("is taken"))
                .on(NAME)
                .slow(Duration.ofMillis(30), Duration.ofMinutes(1)));
    tester.field(NAME).enter("Eve");
    tester.assertProblems("Name is taken.").field(NAME).type("lyn");
    assertThat(tester.commit().get("name")).isEqualTo("Evelyn");
  }

  @Test
  void whatAUserCannotDoFails() {
    fails(() -> tester.field(SIZE).pick("S"), "A user cannot edit size, which is disabled");
    fails(() -> tester.field(ID).type("x"), "A user cannot edit id, which is read-only");
    tester.form().field(LINES).setVisible(false);
    fails(() -> tester.addRow(LINES), "A user cannot edit lines, which is hidden");
    tester.field(POST).pick(true);
    fails(() -> tester.field(SIZE).pick("M"), "size offers [S, L], not \"M\"");
    tester.form().close();
    fails(() -> tester.field(NAME).type("x"), "A user cannot edit name, which is closed");
  }

  @Test
  void eachAssertionFailsWithWhatItFound() {
    fails(tester::assertCommitFails, "The commit succeeded, but was to fail with []");
    FieldTester<Integer> age = tester.field(AGE).enter("1x7");
    fails(() -> age.assertText("7"), "The text of age: expected \"7\" but was \"17\"");
    fails(() -> age.assertValue(null), "The value of age: expected null but was 17");
    fails(() -> age.assertCaret(0), "The selection of age: expected \"0..0\" but was \"2..2\"");
    fails(age::assertRefused, "The refusals of age: expected [] but was [Age cannot contain “x”.]");
    fails(
        () -> age.assertShownProblem("x"), "The problem shown on age: expected \"x\" but was null");
    fails(() -> age.assertEnabled(false), "Whether age is enabled: expected false but was true");
    fails(() -> age.assertVisible(false), "Whether age is visible: expected false but was true");
    fails(tester.field(NAME)::assertFocused, "The field with the focus: expected name but was age");
    fails(
        () -> tester.assertDirty(false), "Whether the form is dirty: expected false but was true");
    fails(tester::assertValid, "The form is not valid: [" + RANGE + "]");
    fails(tester::assertProblems, "The form's problems: expected [] but was [" + RANGE + "]");
    fails(tester::commit, "The commit failed with [" + RANGE + "]");
    fails(
        age::assertNoShownProblem,
        "The problem shown on age: expected null but was \"" + RANGE + "\"");
  }

  @Test
  void aSecretStaysOutOfFailures() {
    FieldTester<String> pin = tester.field(PIN).type("4711");
    fails(() -> pin.assertText("0815"), "The text of the secret pin is not as expected");
    fails(() -> pin.assertValue("0815"), "The value of the secret pin is not as expected");
  }

  private static void fails(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isExactlyInstanceOf(AssertionError.class).hasMessage(message);
  }
}
