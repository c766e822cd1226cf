package dev.formbind.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Condition;
import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.RowCommand;
import dev.formbind.RowsType;
import dev.formbind.Rule;
import dev.formbind.Schema;
import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  private static final Field<Map<String, Object>, String> NAME = Maps.text("name");
  private static final Field<Map<String, Object>, Integer> MASS =
      Maps.field("mass", IntType.of(Integer.class).withMin(1).withUnit("kg"));
  private static final Schema<Map<String, Object>> ROW =
      Maps.schema(NAME, MASS, Maps.field("pin", TextType.string().withSecret(true)).readOnly())
          .toBuilder()
          .addRule(
              Rule.of(
                  Condition.of(List.of(NAME), values -> !"none".equals(values.get(NAME))),
                  Message.sentence(Phrase.of("No such thing."))))
          .build();

  private final FieldState<List<Map<String, Object>>> field =
      Maps.state(
          RowsType.of(ROW),
          List.of(Map.of("name", "a", "pin", "47"), Map.of("name", "b"), Map.of("name", "c")));
  private final Grid<Map<String, Object>> grid = Grid.of(field);

  @ParameterizedTest
  @CsvSource({
    "ADD, -1, true, 3, a|b|c|",
    "ADD, 0, true, 1, a||b|c",
    "ADD, 9, true, 3, a|b|c|",
    "REMOVE, 1, true, 1, a|c",
    "REMOVE, 2, true, 1, a|b",
    "REMOVE, -1, false, -1, a|b|c",
    "UP, 2, true, 1, a|c|b",
    "UP, 0, false, 0, a|b|c",
    "DOWN, 0, true, 1, b|a|c",
    "DOWN, 2, false, 2, a|b|c",
  })
  void aCommandChangesTheRowsAndMovesTheSelection(
      RowCommand command, int selected, boolean enabled, int next, String names) {
    assertThat(grid.canRun(command, selected)).isEqualTo(enabled);
    assertThat(grid.run(command, selected)).isEqualTo(next);
    assertThat(
            java.util.stream.IntStream.range(0, grid.rows().size())
                .mapToObj(row -> grid.text(row, 0)))
        .containsExactly(names.split("\\|", -1));
  }

  @Test
  void headingsCarryUnitsAndCellsHideSecrets() {
    assertThat(List.of(grid.heading(0), grid.heading(1))).containsExactly("Name", "Mass (kg)");
    assertThat(List.of(grid.text(0, 2), grid.text(1, 2))).containsExactly("••••••", "");
    grid.cell(0, 0).setVisible(false);
    assertThat(grid.text(0, 0)).isEmpty();
  }

  @Test
  void aCellIsEditableOnlyIfItAndItsTableAre() {
    grid.cell(0, 1).setEnabled(false);
    assertThat(List.of(grid.isEditable(0, 0), grid.isEditable(0, 1), grid.isEditable(0, 2)))
        .containsExactly(true, false, false);
    field.setEnabled(false);
    assertThat(grid.isEditable(0, 0)).isFalse();
    assertThat(grid.canRun(RowCommand.ADD, 0)).isFalse();
  }

  @Test
  void errorsAreFoundOnceShownAndThatOfARowIsOnItsFirstCell() {
    grid.rows().row(1).setText(MASS, "0");
    grid.rows().row(2).setText(NAME, "none");
    assertThat(grid.firstError()).isNull();
    assertThat(field.form().commit()).isEmpty();
    assertThat(grid.firstError()).isEqualTo(new Grid.Position(1, 1));
    grid.rows().row(1).setText(MASS, "1");
    assertThat(grid.firstError()).isEqualTo(new Grid.Position(2, 0));
    assertThat(grid.problem(2, 0).message()).contains("No such thing.");
  }
}
