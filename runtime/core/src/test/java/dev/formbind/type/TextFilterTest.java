package dev.formbind.type;

import static dev.formbind.type.TextTable.unescape;
import static java.util.Locale.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Edit;
import dev.formbind.FieldType;
import dev.formbind.Verdict;
import dev.formbind.annotation.Filter;
import dev.formbind.message.Message;
import java.io.IOException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilterTest {
  private static final TextType<String> TEXT = TextType.string();
  private static final TextType<String> ALPHA = TEXT.withFilter(Filter.ALPHA);
  private static final TextType<String> DIGITS = TEXT.withFilter(Filter.DIGITS);
  private static final Map<String, TextType<String>> DECLARED =
      Map.of(
          "@BindText(filter=ALPHA) String",
          ALPHA,
          "@BindText(filter=DIGITS) String",
          DIGITS,
          "@BindText(maxLength=3) String",
          TEXT.withMaxLength(3),
          "@BindText(includes={\"oak\",\"elm\"}) String",
          TEXT.withIncludes("oak", "elm"));

  static List<List<String>> table() throws IOException {
    return TextTable.rows("typing.tsv").stream().filter(r -> r.get(1).contains("Text")).toList();
  }

  @ParameterizedTest
  @MethodSource("table")
  void showsAndStoresWhatTheTypingTableSays(List<String> row) {
    TextType<String> type = DECLARED.get(row.get(1));
    TextBox box = new TextBox(type, Locale.forLanguageTag(row.get(0)));
    String input = unescape(row.get(3));
    String shown = (row.get(2).equals("type") ? box.type(input) : box.paste(input)).text;
    String value = type.parse(shown, US).value();

    assertThat(shown).isEqualTo(unescape(row.get(4)));
    assertThat(type.check(value, US) == null ? value : "error").isEqualTo(unescape(row.get(5)));
  }

  @ParameterizedTest
  @CsvSource({
    "0078, “x”",
    "0020, spaces",
    "0009, tabs",
    "000A, line breaks",
    "00A0, U+00A0 (NO-BREAK SPACE)",
    "200B, U+200B (ZERO WIDTH SPACE)",
    "0301, U+0301 (COMBINING ACUTE ACCENT)",
    "E000, U+E000",
    "1F642, “🙂”"
  })
  void aRefusalNamesTheCharacterExceptInASecret(String hex, String name) {
    String key = Character.toString(Integer.parseInt(hex, 16));

    assertThat(new TextBox(DIGITS).type(key).hint())
        .isEqualTo("Field cannot contain " + name + ".");
    assertThat(new TextBox(DIGITS.withSecret(true)).type(key).hint())
        .isEqualTo(DIGITS.withSecret(true).check(key, US).render("Field", US))
        .isEqualTo("Field cannot contain one of the characters entered.");
  }

  @Test
  void aPasteLosesOnlyTheSurroundingSpaceThatWouldBeRefused() {
    assertThat(new TextBox(DIGITS).paste("\u00A0 42\r\n").text).isEqualTo("42");
    assertThat(new TextBox(TEXT).paste(" ab ").text).isEqualTo(" ab ");
    assertThat(new TextBox(TEXT.withMaxLength(3)).paste(" abc ").text).isEqualTo("abc");
    assertThat(new TextBox(ALPHA.withIncludeChars(" ")).holding("a|").paste(" b\t").withCaret())
        .isEqualTo("a b|");
    assertThat(new TextBox(DIGITS).paste(" 4 2 ").text).isEmpty();
    assertThat(new TextBox(DIGITS).holding("[42]").paste("  ").text).isEqualTo("42");
  }

  @Test
  void aHugePasteIsRefusedForItsLengthBeforeItsCharactersAreLookedAt() {
    String huge = "x".repeat(50_000_000);

    for (FieldType<?> type : List.of(DIGITS, TEXT.withMask("##"), DateType.of(LocalDate.class))) {
      assertThat(new TextBox(type).paste(huge).refusals)
          .extracting(Message::code)
          .containsExactly("too-long");
    }
  }

  @Test
  void aLoadedValueThatBreaksTheRulesCanBeEditedButNotLengthened() {
    TextType<String> three = ALPHA.withMaxLength(3);

    assertThat(new TextBox(three).holding("abcde|").backspace().text).isEqualTo("abcd");
    assertThat(new TextBox(three).holding("ab[cd]ef").type("xy").text).isEqualTo("abxef");
    assertThat(new TextBox(three).holding("[abcdef]").paste("wxyz").text).isEqualTo("abcdef");
    assertThat(new TextBox(three).holding("1|").type("\u0301a").text).isEqualTo("1\u0301a");
  }

  @Test
  void aBaseLetterIsLetInOnTheWayToAnIncludedOneAndReportedUntilThen() {
    TextType<String> type = TEXT.withIncludeChars("éệ각");

    assertThat(new TextBox(type).type("e\u0301e\u0302\u0323\u1100\u1161\u11A8").refusals).isEmpty();
    assertThat(type.check("e", US).code()).isEqualTo("text.character");
    assertThat(new TextBox(type).type("ae\u0300").text).isEqualTo("e");
    assertThat(new TextBox(type).paste("e").text).isEmpty();
  }

  @Test
  void aMarkIsRefusedWhenItMakesAnExcludedLetter() {
    TextType<String> type = TEXT.withExcludeChars("é");

    assertThat(new TextBox(type).type("e\u0301").hint()).isEqualTo("Field cannot contain “é”.");
    assertThat(new TextBox(type).holding("[a]\u0301").type("e").text).isEqualTo("a\u0301");
  }

  @Test
  void aCharacterSentInHalvesIsNeverLeftInHalf() {
    TextType<String> smile = TEXT.withIncludeChars("🙂");

    assertThat(new TextBox(ALPHA).typeUnits("a🙂𠮷").text).isEqualTo("a𠮷");
    assertThat(new TextBox(TEXT.withMaxLength(2)).typeUnits("🙂🙂🙂").text).isEqualTo("🙂🙂");
    assertThat(new TextBox(smile).typeUnits("🙃").text).isEqualTo("🙃");
    assertThat(smile.check("🙃", US).render("F", US)).isEqualTo("F cannot contain “🙃”.");
  }

  @Test
  void lineBreaksPassTheFiltersOfAMultilineTextUnlessExcluded() {
    TextType<String> lines = DIGITS.withMultiline(true);

    assertThat(new TextBox(lines).paste("1\r\n2\n").text).isEqualTo("1\r\n2\n");
    assertThat(lines.check("1\n2", US)).isNull();
    assertThat(DIGITS.check("1\n2", US)).isNotNull();
    assertThat(new TextBox(lines.withExcludeChars("\n")).type("1\n2").text).isEqualTo("12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "1", "\u0301", "two words", ""})
  void anEditInALongTextReadsOnlyItsNeighbours(String inserted) {
    Counting text = new Counting("e\u0301".repeat(50_000));

    Verdict verdict = ALPHA.filter(new Edit(text, 50_000, 50_000, inserted, Edit.Kind.TYPED), US);

    assertThat(verdict instanceof Verdict.Refuse).isEqualTo(inserted.matches(".*[1 ].*"));
    assertThat(text.reads).isLessThan(10);
  }

  @Test
  void recheckingLooksOnlyBesideTheChange() {
    // Wherever a digit hidden in the shared part is noticed, the alphabet was run.
    int noticed = 0;
    for (int at = 0; at < 1_000; at++) {
      String passed = "a".repeat(at) + "1" + "a".repeat(999 - at);
      String value = passed.substring(0, 500) + "b" + passed.substring(500);
      noticed += ALPHA.recheck(value, passed, US) == null ? 0 : 1;
    }

    assertThat(noticed).isLessThanOrEqualTo(2);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "a", "e", "é", "\u0301", "\u0302", "\u0323", "1", " ", "🙂", "🙃", "𠮷", "\u1100",
            "\u1161", "\u212A", "\u0958", "\n")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<TextType<String>> types() {
    return Arbitraries.of(
        ALPHA,
        ALPHA.withMaxLength(3).withMultiline(true),
        TEXT.withFilter(Filter.ASCII).withIncludeChars("é🙂"),
        TEXT.withIncludeChars("aéệ가🙂K\u0958"),
        TEXT.withExcludeChars("é🙃가"));
  }

  @Property(seed = "1", tries = 5_000)
  void aValueIsValidOnlyIfItCanBeTyped(
      @ForAll("types") TextType<String> type, @ForAll("awkward") String text) {
    // What is excluded by name is refused even on the way to something else.
    String keys =
        type.excludeChars().isEmpty() ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    boolean typed =
        new TextBox(type).typeUnits(keys).text.equals(keys)
            && new TextBox(type).type(keys).text.equals(keys);

    assertThat(typed || type.check(keys, US) != null).isTrue();
  }

  @Property(seed = "2", tries = 10_000)
  void recheckingAgreesWithChecking(
      @ForAll("types") TextType<String> type,
      @ForAll("awkward") String head,
      @ForAll("awkward") String added,
      @ForAll("awkward") String tail) {
    for (List<String> change :
        List.of(
            List.of(head + tail, head + added + tail),
            List.of(head + added + tail, head + tail),
            List.of(head + tail, head + added))) {
      boolean valid = type.check(change.get(1), US) == null;
      String passed = type.check(change.get(0), US) == null ? change.get(0) : "";

      assertThat(type.recheck(change.get(1), passed, US) == null).isEqualTo(valid);
    }
  }

  private static final class Counting implements CharSequence {
    private final String text;
    int reads;

    Counting(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      reads += end - start;
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return subSequence(0, length()).toString();
    }
  }
}
