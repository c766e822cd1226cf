package dev.formbind.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.Problem;
import dev.formbind.message.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTypesTest {
  enum Shade {
    DARK_BLUE,
    Mixed,
    OWN {
      @Override
      public String toString() {
        return "my own";
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"DARK_BLUE, Dark blue", "Mixed, Mixed", "OWN, my own"})
  void aConstantIsShownInWordsAndReadInAnyCaseOrByName(Shade shade, String text) {
    ChoiceType<Shade> type = ChoiceType.of(Shade.class);
    assertThat(type.format(shade, Locale.US)).isEqualTo(text);
    assertThat(List.of(text, " " + text.toUpperCase(Locale.ROOT), shade.name()))
        .map(each -> type.parse(each, Locale.US).value())
        .containsOnly(shade);
  }

  @Test
  void textThatFitsNoOptionOrSeveralIsAnError() {
    ChoiceType<String> type = of("mb", "MB");
    assertThat(type.parse(" MB ", Locale.US).value()).isEqualTo("MB");
    assertThat(type.parse("Mb", Locale.US).error().code()).isEqualTo("ambiguous-option");
    assertThat(type.parse("x".repeat(500), Locale.US).error().render("Unit", Locale.US))
        .contains("“" + "x".repeat(20) + "…”");
  }

  @Test
  void anIndexShowsItsLabelAndAPrimitiveNeedsOne() {
    ChoiceType<Integer> type =
        ChoiceType.indexes(int.class, List.of(Phrase.of("Low"), Phrase.of("High")));
    assertThat(type.parse("High", Locale.US).value()).isEqualTo(1);
    assertThat(type.check(7, Locale.US).render("Level", Locale.US)).contains("“7”");
    assertThat(type.parse(" ", Locale.US).error().code()).isEqualTo("required");
    assertThat(type.valueClass()).isEqualTo(Integer.class);
  }

  @Test
  void optionsAreCheckedAndDistinct() {
    assertThat(of("a", "b", "a").options()).containsExactly("a", "b");
    assertThatThrownBy(() -> of().withOptions(List.of(1)))
        .hasMessage("The option 1 is not a java.lang.String");
    assertThatThrownBy(() -> ChoiceType.from(TextType.string())).hasMessageContaining("TextType");
  }

  @ParameterizedTest
  @CsvSource({", 1, a", "gone, -1, a", "a, 1, b", "a, -1, a", "b, 2147483647, c"})
  void aStepStaysWithinTheOptions(String from, int steps, String to) {
    assertThat(of("a", "b", "c").step(from, steps)).isEqualTo(to);
  }

  @Test
  void everySetOfOptionsReadsBackWhateverTheirCommasAndCase() {
    List<String> options = List.of("Paris, TX", "mb", "MB", "1,5", "Rome");
    ChoicesType<String, List<String>> type = ChoicesType.listOf(of().withOptions(options));
    for (int bits = 0; bits < 1 << options.size(); bits++) {
      int mask = bits;
      List<String> value =
          options.stream().filter(option -> (mask >> options.indexOf(option) & 1) != 0).toList();
      assertThat(type.parse(type.format(value, Locale.US), Locale.US).value()).isEqualTo(value);
    }
    assertThat(type.parse("Rome, Oslo", Locale.US).error().render("Via", Locale.US))
        .contains("“Oslo”");
  }

  @Test
  void orderCountsInAListButNotInASet() {
    assertThat(ChoicesType.listOf(of("a", "b")).same(List.of("a", "b"), List.of("b", "a")))
        .isFalse();
    assertThat(
            ChoicesType.setOf(of("a", "b"))
                .same(new TreeSet<>(List.of("a", "b")), new LinkedHashSet<>(List.of("b", "a"))))
        .isTrue();
  }

  @Test
  void aStoredListWithAStrangerOrNullIsFlagged() {
    for (String stranger : Arrays.asList("z", null)) {
      FieldState<List<String>> field =
          Maps.state(ChoicesType.listOf(of("a")), Arrays.asList("a", stranger));
      assertThat(field.form().problems()).map(Problem::code).containsExactly("not-an-option");
      assertThat(field.get()).containsExactly("a", stranger);
    }
  }

  @Test
  void theDraftIsOutOfReachOfTheModelsCollection() {
    List<String> stored = new ArrayList<>(List.of("a"));
    FieldState<List<String>> field = Maps.state(ChoicesType.listOf(of("a")), stored);
    stored.clear();
    field.get().clear();
    assertThat(field.get()).containsExactly("a");
  }

  private static ChoiceType<String> of(String... options) {
    return ChoiceType.of(String.class).withOptions(List.of(options));
  }
}
