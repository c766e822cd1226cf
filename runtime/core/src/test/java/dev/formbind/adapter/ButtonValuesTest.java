package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.IntType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ButtonValuesTest {
  enum Tier {
    BASIC,
    DARK_GOLD
  }

  private static final ChoiceType<Tier> TIERS = ChoiceType.of(Tier.class);

  /** Buttons apart by a semicolon, and the names of one by a slash. */
  private static List<List<String>> buttons(String names) {
    return Arrays.stream(names.split(";")).map(button -> List.of(button.split("/"))).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DARK_GOLD;BASIC | [DARK_GOLD, BASIC]",
        "darkGold;basic | [DARK_GOLD, BASIC]",
        "/dark gold;radio2/Basic | [DARK_GOLD, BASIC]",
        "DARK_GOLD/Basic;BASIC/Dark gold | [DARK_GOLD, BASIC]",
        "Cheap;Dear | [BASIC, DARK_GOLD]",
        "Basic;Basic | [BASIC, DARK_GOLD]",
        "DARK_GOLD | [DARK_GOLD]",
        "Dear | [null]"
      })
  void buttonsStandForTheOptionsTheyAreNamedAfterOrElseInOrder(String names, String values) {
    assertThat(ButtonValues.of(TIERS, Locale.US, buttons(names))).hasToString(values);
  }

  @Test
  void withoutOptionsAButtonStandsForWhatItsNameReadsAs() {
    assertThat(ButtonValues.of(IntType.of(int.class), Locale.US, buttons("ten/10;20/30")))
        .containsExactly(10, 20);
  }

  @Test
  void aButtonThatStandsForNothingIsRefusedUnlessTheOptionsAreStillToCome() {
    FieldState<Tier> tier = Maps.state(TIERS, Tier.BASIC);
    ButtonValues.check(tier, TIERS, buttons("a;b"));
    ButtonValues.check(tier, TIERS.withOptions(List.of()), buttons("a;b;c"));
    assertThatThrownBy(() -> ButtonValues.check(tier, TIERS, buttons("a;b;c")))
        .hasMessageContainingAll("[[a], [b], [c]]", "[BASIC, DARK_GOLD]");
  }
}
