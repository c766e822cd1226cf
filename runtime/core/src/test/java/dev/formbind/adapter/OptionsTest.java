package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.RowsType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import dev.formbind.type.IntType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final ChoiceType<String> TREES =
      ChoiceType.of(String.class).withOptions(List.of("Oak", "Elm", "Yew"));

  @Test
  void onlyAnOptionalChoiceGetsABlankItem() {
    FieldState<String> tree = Maps.state(TREES, null);
    Options<String> options = Options.single(tree, List.of(), true);
    assertThat(options.items()).containsExactly(null, "Oak", "Elm", "Yew");
    assertThat(options.chosenIndex()).isZero();
    assertThat(options.isChosen(null)).isTrue();
    assertThat(options.label(null)).isEmpty();
    assertThat(Options.single(tree, List.of(), false).chosenIndex()).isEqualTo(-1);
    tree.setRequired(true);
    assertThat(Options.single(tree, List.of(), true).items()).containsExactly("Oak", "Elm", "Yew");
  }

  @Test
  void aStoredValueThatIsNotOfferedComesLast() {
    Options<String> options = Options.single(Maps.state(TREES, "Ash"), List.of("ignored"), false);
    assertThat(options.items()).containsExactly("Oak", "Elm", "Yew", "Ash");
    assertThat(options.chosenIndex()).isEqualTo(3);
    assertThat(Options.single(Maps.state(TREES, ""), List.of(), false).items()).hasSize(3);
  }

  @Test
  void theWidgetsOwnItemsServeATypeWithNone() {
    Options<Integer> options =
        Options.single(
            Maps.state(IntType.of(int.class).withGrouping(true), 9600), List.of(4800, 9600), true);
    assertThat(options.items()).containsExactly(4800, 9600);
    assertThat(options.label(9600)).isEqualTo("9,600");
  }

  @ParameterizedTest
  @CsvSource({
    "Oak Yew, Yew Elm Oak, Oak Elm Yew",
    "Yew Oak, Oak Elm Yew, Yew Oak Elm",
    "Yew Oak, Oak Elm, Oak Elm",
    "Ash, Ash Oak, Oak Ash",
  })
  void aListKeepsTheOrderOfTheOptionsOrElseItsOwn(String stored, String picked, String value) {
    FieldState<List<String>> trees =
        Maps.state(ChoicesType.listOf(TREES), List.of(stored.split(" ")));
    assertThat(Options.valueOf(trees, List.of(picked.split(" "))))
        .containsExactly(value.split(" "));
  }

  @Test
  void severalChoicesOfNullAreNone() {
    Options<String> options = Options.several(Maps.state(ChoicesType.setOf(TREES), null));
    assertThat(options.items()).containsExactly("Oak", "Elm", "Yew").noneMatch(options::isChosen);
  }

  @Test
  void anotherKindOfListIsRefusedWithTheRemedy() {
    FieldState<List<Map<String, Object>>> rows = Maps.state(RowsType.of(Maps.schema()), List.of());
    assertThatThrownBy(() -> Options.several(rows)).hasMessageContaining("Declare it with @Bind.");
  }
}
