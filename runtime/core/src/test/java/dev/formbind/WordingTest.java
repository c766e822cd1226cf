package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.type.ChoiceType;
import dev.formbind.type.ChoicesType;
import dev.formbind.type.PathType;
import dev.formbind.type.TextType;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Messages that several kinds of field share. */
class WordingTest {
  @Test
  void aRequiredSetOfChoicesAsksForOne() {
    var tags = ChoicesType.setOf(ChoiceType.of(String.class).withOptions(List.of("a")));
    assertThat(Maps.schema(Maps.field("tags", tags).required()).form(Locale.US).problems())
        .map(Problem::message)
        .containsExactly("Choose at least one option for “Tags”.");
  }

  @Test
  void aLimitIsGroupedAsTheReadersNumbersAre() {
    Edit paste = new Edit("", 0, 0, "a".repeat(1_000_001), Edit.Kind.PASTED);
    for (FieldType<?> type : List.of(TextType.string(), PathType.of(Path.class))) {
      Verdict.Refuse refusal = (Verdict.Refuse) type.filter(paste, Locale.US);
      assertThat(refusal.reason().render("Name", Locale.forLanguageTag("en-IN")))
          .contains("10,00,000");
    }
  }
}
