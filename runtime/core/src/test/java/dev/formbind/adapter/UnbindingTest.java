package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FakeToolkit;
import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Maps;
import dev.formbind.Rows;
import dev.formbind.RowsType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A detail panel that goes from row to row. */
class UnbindingTest {
  private static final Field<Map<String, Object>, String> ITEM = Maps.text("item").required();
  private static final Field<Map<String, Object>, List<Map<String, Object>>> LINES =
      Maps.field("lines", RowsType.of(Maps.schema(ITEM)));

  private final FakeToolkit toolkit = new FakeToolkit();
  private final Form<Map<String, Object>> form = Maps.schema(LINES).form(Locale.US);
  private final Rows<Map<String, Object>> rows = form.rows(LINES);
  private final List<Object> widgets = List.of(new Object());
  private final List<String> heard = new ArrayList<>();
  private Binding<Map<String, Object>> binding;
  private FakeControl<String> control;

  @BeforeEach
  void showTheFirstRow() {
    form.load(order());
    show(rows.row(0));
  }

  private static Map<String, Object> order() {
    return new HashMap<>(Map.of("lines", List.of(line("Apple"), line("Bread"))));
  }

  private static Map<String, Object> line(String item) {
    return new HashMap<>(Map.of("item", item));
  }

  private void show(Form<Map<String, Object>> row) {
    Binding<Map<String, Object>> next = Binding.of(row, toolkit);
    FakeControl<String> adapter =
        new FakeControl<>() {
          @Override
          public List<?> widgets() {
            return widgets;
          }

          @Override
          public void collect() {
            heard.add("collect");
          }
        };
    next.link(row.field(ITEM), adapter);
    binding = next;
    control = adapter;
  }

  @Test
  void aWidgetCannotEditTwoFields() {
    assertThatThrownBy(() -> show(rows.row(1)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("already edits item")
        .hasMessageContaining("unbind()");
    control.link.textEdited("Pear");
    assertThat(form.commit()).contains(Map.of("lines", List.of(line("Pear"), line("Bread"))));
  }

  @Test
  void unbindingKeepsTheEditShowsItsProblemAndFreesTheWidget() {
    FakeControl<String> first = control;
    first.link.textEdited("");
    binding.unbind();
    assertThat(heard).containsExactly("collect");
    assertThat(first.calls).endsWith("detach");
    assertThat(rows.row(0).field(ITEM).shownProblem()).hasToString("Item is required.");
    show(rows.row(1));
    control.link.textEdited("Rye");
    assertThat(List.of(rows.row(0).text(ITEM), rows.row(1).text(ITEM))).containsExactly("", "Rye");
  }

  @Test
  void unbindingEndsItsOwnCallbacksAndNoOthers() {
    Form<Map<String, Object>> note = Maps.schema(ITEM).form(Locale.US);
    Binding<Map<String, Object>> leaving = Binding.of(note, toolkit);
    leaving.summarize((tone, lines) -> heard.add("summary " + lines));
    leaving.onReveal(field -> heard.add("reveal"));
    leaving.onClose(() -> heard.add("closed"));
    leaving.unbind();
    leaving.unbind();
    note.commit();
    assertThat(Binding.untold(note)).isEqualTo("Item is required.");
    FakeControl<String> staying = FakeControl.on(Binding.of(note, toolkit), note.field(ITEM));
    leaving.unbind();
    note.commit();
    assertThat(staying.calls).endsWith("focus");
    note.close();
    leaving.unbind();
    assertThat(heard).containsExactly("summary ", "closed");
  }

  static List<Consumer<Form<Map<String, Object>>>> waysToDropARow() {
    return List.of(
        form -> form.rows(LINES).remove(0),
        form -> form.load(order()),
        form -> form.set(LINES, List.of()));
  }

  @ParameterizedTest
  @MethodSource("waysToDropARow")
  void aDroppedRowTakesNoEdit(Consumer<Form<Map<String, Object>>> drop) {
    Form<Map<String, Object>> row = rows.row(0);
    drop.accept(form);
    assertThat(rows.indexOf(row)).isEqualTo(-1);
    assertThat(control.status.enabled()).isFalse();
    control.link.textEdited("lost");
    assertThat(row.text(ITEM)).isEqualTo("Apple");
    assertThatThrownBy(() -> row.setText(ITEM, "lost")).hasMessageContaining("no longer in");
    form.close();
    assertThat(control.calls).endsWith("detach");
  }

  @Test
  void aRowThatIsBoundAfterItWasDroppedIsStillClosed() {
    binding.unbind();
    Form<Map<String, Object>> row = rows.row(1);
    rows.remove(1);
    show(row);
    form.close();
    assertThat(control.calls).endsWith("detach");
  }

  @Test
  void revertBringsARemovedRowBack() {
    Form<Map<String, Object>> row = rows.row(0);
    rows.remove(0);
    form.revert();
    assertThat(rows.indexOf(row)).isZero();
    assertThat(control.status.enabled()).isTrue();
    control.link.textEdited("Pear");
    assertThat(row.text(ITEM)).isEqualTo("Pear");
  }

  @Test
  void theRowsOfADroppedRowAreDroppedToo() {
    var orders = Maps.field("orders", RowsType.of(Maps.schema(LINES)));
    Form<Map<String, Object>> book = Maps.schema(orders).form(Locale.US);
    Form<Map<String, Object>> line = book.rows(orders).add(0, order()).rows(LINES).row(0);
    book.rows(orders).remove(0);
    assertThat(line.field(ITEM).isEnabled()).isFalse();
  }
}
