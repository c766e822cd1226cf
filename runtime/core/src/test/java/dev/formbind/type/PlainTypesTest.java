package dev.formbind.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Converter;
import dev.formbind.FieldState;
import dev.formbind.Maps;
import dev.formbind.Problem;
import dev.formbind.Reading;
import dev.formbind.message.Message;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Booleans, paths and converted values. */
class PlainTypesTest {
  private static final Converter<Integer> HEX =
      new Converter<>() {
        @Override
        public String format(Integer value, Locale locale) {
          return "#" + Integer.toHexString(value);
        }

        @Override
        public Reading<Integer> parse(String text, Locale locale) {
          return text.startsWith("#")
              ? Reading.of(Integer.decode(text))
              : Reading.failed(Message.text("needs a #").withCode("hash"));
        }
      };

  @ParameterizedTest
  @CsvSource({
    "en, ' yes ', true",
    "en, FALSE, false",
    "de, Nein, false",
    "de, true, true",
    "en, maybe, not-yes-or-no",
    "en, '', required"
  })
  void aBooleanIsReadInTheLocalesWords(String tag, String text, String outcome) {
    assertThat(outcome(BooleanType.of(boolean.class).parse(text, Locale.forLanguageTag(tag))))
        .isEqualTo(outcome);
  }

  @Test
  void aBoxedBooleanMayBeNullAndARequiredOneMustBeTrue() {
    FieldState<Boolean> terms = Maps.state(BooleanType.of(Boolean.class), true);
    terms.setText("");
    assertThat(terms.get()).isNull();
    assertThat(terms.form().isValid()).isTrue();
    terms.setRequired(true);
    terms.set(false);
    assertThat(terms.form().problems()).map(Problem::code).containsExactly("must-be-ticked");
  }

  @Test
  void aPathNeedNotExistButMustBeOne() {
    assertThat(PathType.of(Path.class).parse("no/such file", Locale.US).value())
        .isEqualTo(Path.of("no", "such file"));
    assertThat(PathType.of(File.class).parse("a.txt", Locale.US).value())
        .isEqualTo(new File("a.txt"));
    assertThat(outcome(PathType.of(File.class).parse("a\0b", Locale.US))).isEqualTo("not-a-path");
    assertThat(outcome(PathType.of(Path.class).parse(" ", Locale.US))).isEqualTo("null");
    assertThat(PathType.of(Path.class).withDirectory(true).isDirectory()).isTrue();
    assertThatThrownBy(() -> PathType.of(String.class)).hasMessageContaining("java.lang.String");
  }

  @Test
  void aChangeOfCaseIsAnEditEvenWherePathsIgnoreIt() {
    class CaseBlind extends File {
      private static final long serialVersionUID = 1L;

      CaseBlind(String name) {
        super(name);
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof File file && getPath().equalsIgnoreCase(file.getPath());
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    FieldState<File> file = Maps.state(PathType.of(File.class), new CaseBlind("readme"));
    file.set(new CaseBlind("README"));
    assertThat(file.isDirty()).isTrue();
  }

  @Test
  void aTextPastTheLimitIsAnErrorThatNamesIt() {
    for (FieldState<?> field :
        List.of(
            Maps.state(PathType.of(Path.class), null),
            Maps.state(TextType.string(), null),
            Maps.state(TextType.chars(), null))) {
      field.setText("a".repeat(1_000_001));
      assertThat(field.form().problems())
          .map(Problem::message)
          .containsExactly("Value can hold at most 1,000,000 characters.");
    }
  }

  @Test
  void aStoredPathThatShowsNothingDoesNotFillARequiredField() {
    FieldState<Path> path =
        Maps.state(Maps.field("home", PathType.of(Path.class)).required(), Path.of(""));
    assertThat(path.form().problems()).map(Problem::code).containsExactly("required");
  }

  @ParameterizedTest
  @CsvSource({"'#ff', 255", "ff, hash", "'#xyz', unreadable", "' ', required"})
  void aConverterReadsOrExplainsAndNeverThrows(String text, String outcome) {
    assertThat(outcome(ConvertedType.of(int.class, HEX).parse(text, Locale.US))).isEqualTo(outcome);
  }

  @Test
  void aConverterSeesNeitherBlankNorHugeText() {
    ConvertedType<Integer> type = ConvertedType.of(Integer.class, HEX);
    assertThat(outcome(type.parse("", Locale.US))).isEqualTo("null");
    assertThat(outcome(type.parse("f".repeat(1_000_001), Locale.US))).isEqualTo("too-long");
  }

  @Test
  void aConvertedPrimitiveIsShownAndSet() {
    FieldState<Integer> colour = Maps.state(ConvertedType.of(int.class, HEX), 255);
    colour.set(16);
    assertThat(colour.text()).isEqualTo("#10");
  }

  private static String outcome(Reading<?> reading) {
    return reading.error() == null ? String.valueOf(reading.value()) : reading.error().code();
  }
}
