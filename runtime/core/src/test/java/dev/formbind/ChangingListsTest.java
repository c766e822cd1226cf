package dev.formbind;

import static dev.formbind.Order.LINES;
import static dev.formbind.Order.PRODUCT;
import static dev.formbind.Order.QUANTITY;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Order.Line;
import dev.formbind.message.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A list that the application, its model or a change of locale reaches while it is edited. */
@Timeout(20)
class ChangingListsTest {
  private final Order order = new Order();
  private final Form<Order> form = order.form();
  private final Rows<Line> rows = form.rows(LINES);
  private final Line oat = new Line("Oat", 1);

  private List<String> shown() {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      cells.add(rows.row(i).text(PRODUCT) + rows.row(i).text(QUANTITY));
    }
    return cells;
  }

  @Test
  void settingTheLoadedListAgainDropsTheEdits() {
    assertThat(form.get(LINES)).isEqualTo(order.lines);
    int revision = rows.structureRevision();
    form.set(LINES, order.lines);
    assertThat(rows.structureRevision()).isEqualTo(revision);
    rows.row(0).setText(QUANTITY, "0");
    rows.remove(1);
    form.set(LINES, order.lines);
    assertThat(shown()).containsExactly("Tea2", "Jam3");
    assertThat(form.isDirty()).isFalse();
    assertThat(form.isValid()).isTrue();
  }

  @Test
  void rowsThatAreReplacedTakeTheirProblemsWithThem() {
    rows.row(0).setText(QUANTITY, "0");
    form.set(LINES, List.of(oat));
    assertThat(form.isValid()).isTrue();
    assertThat(form.isDirty()).isTrue();
    assertThat(rows.field().text()).isEqualTo("1");
    form.set(LINES, List.of(oat, new Line("", 1)));
    assertThat(form.isValid()).isFalse();
  }

  @Test
  void everyRowSpeaksANewLanguageEvenOneThatRevertBringsBack() {
    rows.remove(1);
    form.setLocale(Locale.GERMANY);
    assertThat(rows.row(0).locale()).isEqualTo(Locale.GERMANY);
    form.revert();
    assertThat(rows.row(1).locale()).isEqualTo(Locale.GERMANY);
  }

  @Test
  void anUntouchedListFollowsItsModel() {
    order.lines.get(0).quantity = 0;
    form.refresh();
    assertThat(shown()).containsExactly("Tea0", "Jam3");
    assertThat(form.isValid()).isFalse();
    order.lines = List.of(oat);
    form.refresh();
    assertThat(shown()).containsExactly("Oat1");
    assertThat(form.isValid()).isTrue();
    assertThat(form.isDirty()).isFalse();
  }

  @Test
  void aRuleOverTheListIsAskedAgainWhenTheModelChanges() {
    form.addRule(
        Rule.of(
            Condition.<Order>of(List.of(LINES), v -> v.get(LINES).get(0).quantity < 5),
            Message.text("No.")));
    order.lines.get(0).quantity = 9;
    form.refresh();
    assertThat(messages(form)).containsExactly("No.");
    order.lines = List.of(oat);
    form.refresh();
    assertThat(form.problems()).isEmpty();
  }

  @Test
  void revertGoesBackToTheRowsAsLastCommitted() {
    rows.add(0, oat);
    assertThat(form.commit()).isPresent();
    assertThat(form.get(LINES)).isEqualTo(order.lines);
    rows.remove(2);
    form.revert();
    assertThat(shown()).containsExactly("Oat1", "Tea2", "Jam3");
    assertThat(form.get(LINES)).isEqualTo(order.lines);
  }

  @Test
  void aLiveListFollowsItsModelThoughARowIsHalfTyped() {
    form.setLive(true);
    rows.row(0).setText(QUANTITY, "");
    order.lines = List.of(oat);
    order.fire();
    assertThat(shown()).containsExactly("Oat1");
  }

  @Test
  void aValidatorOfTheListWaitsUntilEveryCellCanBeRead() {
    rows.field().addValidator(lines -> lines.size() > 1 ? Message.text("are too many") : null);
    assertThat(messages(form)).containsExactly("Lines are too many.");
    rows.row(1).setText(QUANTITY, "x");
    assertThat(form.problems()).extracting(Problem::path).containsExactly("lines[1].quantity");
    rows.row(1).setText(QUANTITY, "0");
    assertThat(form.problems())
        .extracting(Problem::path)
        .containsExactly("lines", "lines[1].quantity");
    assertThat(form.commit()).isEmpty();
    assertThat(form.shownProblems()).extracting(Problem::path).containsExactly("lines");
  }

  @Test
  void aRequiredListNeedsARow() {
    rows.field().setRequired(true);
    rows.remove(0);
    assertThat(form.isValid()).isTrue();
    rows.remove(0);
    assertThat(messages(form)).containsExactly("Add at least one row to “Lines”.");
  }

  @Test
  void aRowsRefusalIsTriedAgainAtTheNextCommit() {
    Field<Map<String, Object>, List<Order>> orders =
        Maps.field("orders", RowsType.of(Order.SCHEMA));
    Form<Map<String, Object>> outer = Maps.schema(orders).form(Locale.US);
    outer.load(Map.of("orders", List.of(order)));
    outer.rows(orders).row(0).set(Order.AGE, 44);
    order.vetoes.add("age");
    assertThat(outer.commit()).isEmpty();
    assertThat(outer.commit()).isPresent();
    assertThat(order.age).isEqualTo(44);
  }

  @Test
  void onlyARowThatIsEditedAndStillListedWaitsForItsSlowCheck() {
    Rule<Line> slow =
        Rule.of(Condition.<Line>of(List.of(PRODUCT), v -> false), Message.text("is unknown"))
            .on(PRODUCT)
            .slow(Duration.ofHours(1), Duration.ofHours(1));
    Field<Map<String, Object>, List<Line>> lines =
        Maps.field("lines", RowsType.of(Order.LINE_SCHEMA.toBuilder().addRule(slow).build()));
    Form<Map<String, Object>> checked = Maps.schema(lines).form(Locale.US);
    checked.load(Map.of("lines", order.lines));
    assertThat(checked.isPending()).isFalse();
    checked.rows(lines).row(0).setText(PRODUCT, "Oat");
    assertThat(checked.field(lines).isPending()).isTrue();
    checked.rows(lines).remove(0);
    assertThat(checked.isPending()).isFalse();
    checked.rows(lines).row(0).setText(PRODUCT, "Rye");
    assertThat(checked.isPending()).isTrue();
    checked.close();
    assertThat(checked.isPending()).isFalse();
  }

  @Test
  void aChangeThatTheApplicationMakesToAnEditedRowIsJudged() {
    rows.row(0).set(QUANTITY, 9);
    List<Line> lines = form.get(LINES);
    lines.get(0).product = "";
    form.set(LINES, lines);
    assertThat(form.problems()).extracting(Problem::path).containsExactly("lines[0].product");
  }

  @Test
  void anEditGoesToTheObjectsThatTheModelHoldsNow() {
    rows.row(0).set(QUANTITY, 9);
    List<Line> copies = List.of(new Line("Tea", 2), new Line("Jam", 3));
    order.lines = copies;
    form.refresh();
    assertThat(form.commit()).isPresent();
    assertThat(order.lines).isSameAs(copies);
    assertThat(copies.get(0).quantity).isEqualTo(9);
  }

  @Test
  void rowsThatLookAlikeAreNotMistakenForEachOther() {
    Line twin = new Line("Oat", 1);
    order.lines = List.of(oat, twin);
    form.load(order);
    rows.row(0).set(QUANTITY, 9);
    order.lines = List.of(twin, oat);
    form.refresh();
    assertThat(form.commit()).isPresent();
    assertThat(List.of(oat.quantity, twin.quantity)).containsExactly(9, 1);
  }

  @Test
  void aLiveFormFollowsTheModelOfARow() {
    Field<Map<String, Object>, List<Order>> orders =
        Maps.field("orders", RowsType.of(Order.SCHEMA));
    Form<Map<String, Object>> outer = Maps.schema(orders).form(Locale.US);
    outer.load(Map.of("orders", List.of(order)));
    outer.setLive(true);
    order.age = 44;
    order.fire();
    assertThat(outer.rows(orders).row(0).get(Order.AGE)).isEqualTo(44);
  }

  @Test
  void whatListenersOfARowThrowReachesTheCallerWithNothingLost() {
    IllegalStateException first = new IllegalStateException("first");
    IllegalStateException second = new IllegalStateException("second");
    rows.row(0)
        .field(QUANTITY)
        .onChange(
            () -> {
              throw first;
            });
    form.onChange(
        () -> {
          throw second;
        });
    assertThatThrownBy(() -> rows.row(0).set(QUANTITY, 9))
        .isSameAs(first)
        .hasSuppressedException(second);
  }

  @Test
  void aMutableRowThatCannotBeMadeNamesTheRemedy() {
    Field<Map<String, Object>, List<Line>> lines =
        Maps.field("lines", RowsType.of(Schema.<Line>builder().add(PRODUCT).build()));
    assertThatThrownBy(() -> Maps.schema(lines).form().rows(lines).add(0))
        .hasMessageContaining("add(index, model)");
  }

  @Test
  void anAddedRowBlocksCommitUntilItIsFilledIn() {
    int revision = rows.structureRevision();
    Form<Line> row = rows.add(2);
    assertThat(rows.structureRevision()).isNotEqualTo(revision);
    assertThat(form.commit()).isEmpty();
    row.setText(PRODUCT, "Oat");
    assertThat(form.commit()).isPresent();
  }

  @Test
  void anEditThatIsTakenBackLeavesTheModelsListAlone() {
    rows.row(0).set(QUANTITY, 9);
    rows.row(0).set(QUANTITY, 2);
    assertThat(form.commit()).isPresent();
    assertThat(order.writes).isEmpty();
  }

  @Test
  void aRowThatCannotBeMadeOrPlacedLeavesTheListAlone() {
    assertThatThrownBy(() -> rows.move(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> rows.add(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> form.setText(LINES, "2")).hasMessageContaining("form.rows");
    assertThat(shown()).containsExactly("Tea2", "Jam3");
  }
}
