package dev.formbind;

import static dev.formbind.Order.AGE;
import static dev.formbind.Order.CITY;
import static dev.formbind.Order.COUNTRY;
import static dev.formbind.Order.NAME;
import static dev.formbind.Order.X;
import static dev.formbind.Order.Y;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.generated.Transfer;
import dev.formbind.generated.constraint.Constraints;
import dev.formbind.message.Message;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import dev.formbind.type.DecimalType;
import dev.formbind.type.IntType;
import dev.formbind.type.PathType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What becomes of a field's text while its type, locale or model changes under it. */
class DraftsTest {
  private static final Constraints PLAIN = Constraints.of(DraftsTest.class);

  private final Order order = new Order();
  private final Form<Order> form = order.form();

  @Test
  void aFaultThatRoundingWouldHideIsShownInFullAndCanBeMended() {
    FieldState<Double> rate =
        Maps.state(
            Maps.field("rate", DecimalType.of(double.class).withPrecision(2))
                .withConstraint(PLAIN.max(1)),
            1.001);
    assertThat(rate.text()).isEqualTo("1.001");
    assertThat(rate.form().isValid()).isFalse();
    rate.setText("1.00");
    assertThat(rate.get()).isEqualTo(1.0);
    assertThat(rate.form().isValid()).isTrue();
  }

  @Test
  void droppingAZeroThatAConstraintRefusesIsAnEdit() {
    FieldState<BigDecimal> price =
        Maps.state(
            Maps.field("price", DecimalType.of(BigDecimal.class))
                .withConstraint(PLAIN.digits(3, 2)),
            new BigDecimal("1.500"));
    price.set(new BigDecimal("1.5"));
    assertThat(price.isDirty()).isTrue();
    assertThat(price.form().isValid()).isTrue();
  }

  @Test
  void aNewTypeLeavesWhatIsBeingTypedUnlessThatWouldChangeItsMeaning() {
    FieldState<Integer> size = Maps.state(IntType.of(int.class), 1);
    size.setText("016");
    size.setType(IntType.of(int.class).withMax(99));
    assertThat(size.text()).isEqualTo("016");
    size.setType(IntType.of(int.class).withRadix(8));
    assertThat(size.text()).isEqualTo("20");
    assertThat(size.get()).isEqualTo(16);
  }

  @Test
  void unreadableTextIsKeptAndReadAgainUnderANewType() {
    FieldState<Integer> size = Maps.state(IntType.of(int.class), 1);
    size.setText("1f");
    size.form().setLocale(Locale.GERMANY);
    assertThat(size.text()).isEqualTo("1f");
    size.setType(IntType.of(int.class).withRadix(16));
    assertThat(size.get()).isEqualTo(31);
  }

  @Test
  void whatAFieldAlreadyHoldsIsNoEditAndKeepsAServersError() {
    form.field(AGE).setProblem(Message.text("is not on file"));
    form.setText(AGE, "30");
    form.set(AGE, 30);
    form.refresh();
    assertThat(messages(form)).containsExactly("Age is not on file.");
  }

  @Test
  void aValueFromTheModelIsJudged() {
    order.age = 5;
    form.refresh();
    assertThat(form.problems()).extracting(Problem::path).containsExactly("age");
  }

  @Test
  void afterARefreshRevertGoesToTheModelsNewValue() {
    form.setText(NAME, "Bob");
    order.name = "Eve";
    form.refresh();
    form.revert();
    assertThat(form.text(NAME)).isEqualTo("Eve");
  }

  @Test
  void anErrorIsShownBeforeAWarningAndAWarningWhenItIsAlone() {
    FieldState<Integer> age = form.field(AGE);
    age.addValidator(value -> Message.text("is unusual").asWarning());
    age.setProblem(Message.text("is not on file"));
    assertThat(age.shownProblem().message()).isEqualTo("Age is not on file.");
    age.setProblem(null);
    assertThat(age.shownProblem().message()).isEqualTo("Age is unusual.");
  }

  @Test
  void aRuleDoesNotScoldAnEmptyFieldThatTheUserHasYetToReach() {
    form.addRule(
        Rule.of(Condition.<Order>of(List.of(X), v -> v.get(X) < 5), Message.text("must say why"))
            .on(Order.NOTE));
    form.set(X, 9);
    form.field(X).leave();
    assertThat(form.isValid()).isFalse();
    assertThat(form.shownProblems()).isEmpty();
  }

  @Test
  void aHiddenFieldDoesNotBlockCommit() {
    form.setText(AGE, "x");
    form.field(AGE).setVisible(false);
    assertThat(form.commit()).isPresent();
    assertThat(order.age).isEqualTo(30);
  }

  @Test
  void liveModeMakesNoRecordWithANumberThatNobodyTyped() {
    order.point = null;
    form.load(order);
    form.setLive(true);
    form.set(X, 5);
    assertThat(order.point).isNull();
    form.set(Y, 6);
    assertThat(order.point).isEqualTo(new Order.Point(5, 6, null));
  }

  @Test
  void aNullModelIsNotMadeForTheSakeOfAValueThatStaysOut() {
    form.field(COUNTRY).addValidator(country -> Message.text("is unknown"));
    form.setLive(true);
    form.setText(COUNTRY, "Atlantis");
    assertThat(order.address).isNull();
    form.setText(CITY, "Oslo");
    assertThat(order.address.city).isEqualTo("Oslo");
    assertThat(order.address.country).isNotEqualTo("Atlantis");
  }

  @Test
  void aSettersRefusalInLiveModeIsShownAtOnce() {
    form.setLive(true);
    form.rows(Order.LINES).row(0).set(Order.QUANTITY, 13);
    assertThat(form.isValid()).isFalse();
    assertThat(form.shownProblems()).extracting(Problem::path).containsExactly("lines[0].quantity");
  }

  @Test
  void aFormAsksEachConstraintAboutTextAndNumbers() {
    FieldState<String> code =
        Maps.state(
            Maps.text("code")
                .withConstraint(PLAIN.size(2, 3))
                .withConstraint(PLAIN.pattern("a*", 0)),
            "aa");
    FieldState<Integer> count =
        Maps.state(Maps.field("count", IntType.of(int.class)).withConstraint(PLAIN.positive()), 0);
    assertThat(code.form().isValid()).isTrue();
    code.setText("a");
    assertThat(code.form().problems()).extracting(Problem::code).containsExactly("constraint.size");
    code.setText("ab");
    assertThat(code.form().problems())
        .extracting(Problem::code)
        .containsExactly("constraint.pattern");
    assertThat(count.form().problems())
        .extracting(Problem::code)
        .containsExactly("constraint.positive");
  }

  @Test
  void aValidatorsErrorBeatsEarlierWarningsUntilItIsRemoved() {
    FieldState<Integer> age = form.field(AGE);
    age.addValidator(value -> Message.text("is unusual").asWarning());
    age.addValidator(value -> Message.text("is round").asWarning());
    Subscription error = age.addValidator(value -> Message.text("is taken"));
    assertThat(messages(form)).containsExactly("Age is taken.");
    error.close();
    assertThat(messages(form)).containsExactly("Age is unusual.");
  }

  @Test
  void aServersErrorGoesWithTheValueThatItWasAbout() {
    form.field(AGE).setProblem(Message.text("is not on file"));
    order.age = 31;
    form.refresh();
    assertThat(form.problems()).isEmpty();
  }

  @Test
  void aRequiredSetOfChoicesNeedsOne() {
    FieldState<Set<Order.Tier>> tiers =
        Maps.state(
            Maps.field("tiers", ChoicesType.setOf(ChoiceType.of(Order.Tier.class))).required(),
            Set.of());
    assertThat(tiers.form().isValid()).isFalse();
    tiers.set(Set.of(Order.Tier.BASIC));
    assertThat(tiers.form().isValid()).isTrue();
  }

  @Test
  void aRequiredBoxStartsUntickedAndMustBeTicked() {
    Field<Map<String, Object>, Boolean> terms =
        Maps.field("terms", BooleanType.of(boolean.class)).required();
    Form<Map<String, Object>> blank = Maps.schema(terms).form(Locale.US);
    assertThat(blank.get(terms)).isFalse();
    assertThat(blank.isValid()).isFalse();
    blank.set(terms, true);
    assertThat(blank.isValid()).isTrue();
  }

  @Test
  void aRequiredPathIsShownAndCleanOnceItIsSetBack() {
    FieldState<Path> file =
        Maps.state(Maps.field("file", PathType.of(Path.class)).required(), Path.of("a.txt"));
    assertThat(file.text()).isEqualTo("a.txt");
    assertThat(file.form().isValid()).isTrue();
    file.setText("b.txt");
    file.set(Path.of("a.txt"));
    assertThat(file.isDirty()).isFalse();
  }

  @Test
  void aCollectionThatIsHandedOutAsACopyAndHasNoSetterIsRefusedRatherThanLost() {
    Transfer<Order> copying =
        new Transfer<>() {
          @Override
          protected Object read(Order model, int property) {
            return new ArrayList<>(model.lines);
          }
        };
    Field<Order, List<Order.Line>> lines =
        Field.of(
            "lines", RowsType.of(Order.LINE_SCHEMA), copying.property(0, Property.Write.IN_PLACE));
    Form<Order> lossy = Schema.<Order>builder().add(lines).build().form(Locale.US);
    lossy.load(order);
    lossy.rows(lines).remove(0);
    assertThat(lossy.commit()).isEmpty();
    assertThat(messages(lossy)).singleElement().asString().contains("returns a copy");
  }
}
