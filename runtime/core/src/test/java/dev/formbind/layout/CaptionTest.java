package dev.formbind.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Maps;
import dev.formbind.type.BooleanType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionTest {
  @ParameterizedTest
  @CsvSource({
    "Name|Nick name|Zip, &Name|N&ick name|&Zip",
    "Name|Note|Age, &Name|N&ote|&Age",
    "Ab|Aa|Bb, &Ab|Aa|&Bb",
    "First name|First line, &First name|First &line",
    "名前|Überall, 名前|Ü&berall",
    "R&D|&, &R&&D|&&",
  })
  void eachTextGetsAKeyOfItsOwnWhileKeysLast(String texts, String marked) {
    assertThat(Caption.withMnemonics(List.of(texts.split("\\|"))))
        .map(caption -> caption.marked('&'))
        .containsExactly(marked.split("\\|"));
  }

  @Test
  void onlyTheToolkitsOwnMarkerIsDoubled() {
    assertThat(new Caption("a_b&c", 2).marked('_')).isEqualTo("a___b&c");
  }

  @Test
  void aRequiredFieldIsMarked() {
    assertThat(Caption.labelOf(Maps.state(Maps.text("name").required(), ""))).isEqualTo("Name *");
    assertThat(Caption.labelOf(Maps.state(BooleanType.of(boolean.class), false)))
        .isEqualTo("Value");
  }
}
