package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.FakeToolkit;
import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.type.IntType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellEditTest {
  private final FieldState<Integer> cell =
      Maps.state(IntType.of(Integer.class).withRange(1, 99), 5);
  private final Binding<?> binding = Binding.of(cell.form(), new FakeToolkit());

  /** An editor that still holds what was typed. */
  private final FakeControl<Integer> editor =
      new FakeControl<>() {
        @Override
        public void collect() {
          link.textEdited("100");
        }
      };

  @Test
  void endingKeepsWhatTheEditorHoldsAndMarksIt() {
    CellEdit.begin(binding, cell, editor).end(false);
    assertThat(cell.get()).isEqualTo(100);
    assertThat(cell.shownProblem()).isNotNull();
    assertThat(editor.calls).endsWith("detach");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "7", "", "1-2"})
  void escapePutsBackWhatTheCellHeldEvenIfThatWasUnreadable(String before) {
    cell.setText(before);
    CellEdit<Integer> edit = CellEdit.begin(binding, cell, editor);
    editor.link.textEdited("42");
    edit.end(true);
    assertThat(cell.text()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditThatOutlivesItsFormChangesNothing(boolean restore) {
    CellEdit<Integer> edit = CellEdit.begin(binding, cell, editor);
    editor.link.textEdited("42");
    cell.form().close();
    edit.end(restore);
    assertThat(cell.get()).isEqualTo(42);
  }
}
