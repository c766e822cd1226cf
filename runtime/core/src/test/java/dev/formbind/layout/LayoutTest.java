package dev.formbind.layout;

import static dev.formbind.Maps.schema;
import static dev.formbind.Maps.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Maps;
import dev.formbind.Nested;
import dev.formbind.Schema;
import dev.formbind.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  @Test
  void plainFieldsAreOnePageWithNoHeading() {
    assertThat(outline(schema(text("a"), text("b")))).containsExactly("General / [a, b]");
    assertThat(Layout.of(schema()).pages())
        .singleElement()
        .extracting(Layout.Page::fields)
        .isEqualTo(List.of());
  }

  @Test
  void aPageOrSectionRunsUntilTheNext() {
    Schema<Map<String, Object>> schema =
        schema(
            text("a"),
            text("b").withSection(Phrase.of("S")),
            text("c"),
            text("d").withPage(Phrase.of("P")),
            text("e").withPage(Phrase.of("Q")).withSection(Phrase.of("T")));
    assertThat(outline(schema))
        .containsExactly("General / [a]", "General / S[b, c]", "P / [d]", "Q / T[e]");
    assertThat(schema.fields()).map(Layout.of(schema)::pageOf).containsExactly(0, 0, 0, 1, 2);
    assertThat(Layout.of(schema).pageOf(text("a"))).isEqualTo(-1);
  }

  @Test
  void aNestedModelIsASectionAndItsPagesAreSections() {
    assertThat(
            outline(
                schema(
                    nested("home", schema(text("a"), text("b").withPage(Phrase.of("P")))),
                    text("c"))))
        .containsExactly("General / Home[home.a]", "General / P[home.b]", "General / [c]");
  }

  @Test
  void twoModelsOfOneClassCanBeToldApart() {
    Schema<Map<String, Object>> address = schema(text("a").withSection(Phrase.of("Street")));
    assertThat(outline(schema(nested("billing", address), nested("shipping", address))))
        .containsExactly(
            "General / Billing – Street[billing.a]", "General / Shipping – Street[shipping.a]");
  }

  @Test
  void aNestedModelTakesUpItsHeadingAgainAfterOneInsideIt() {
    assertThat(
            outline(
                schema(
                    nested(
                        "home",
                        schema(
                            nested("geo", schema(text("a"))),
                            text("b"),
                            nested("door", schema(text("c"))))),
                    nested("work", schema(text("d"))))))
        .containsExactly(
            "General / Home – Geo[home.geo.a]",
            "General / Home[home.b]",
            "General / Door[home.door.c]",
            "General / Work[work.d]");
  }

  @ParameterizedTest
  @CsvSource({
    "ar-EG, true",
    "he, true",
    "fa, true",
    "en-US, false",
    "pa-Arab, true",
    "sd-Deva, false"
  })
  void theScriptDecidesTheDirection(String tag, boolean rightToLeft) {
    assertThat(Layout.isRightToLeft(Locale.forLanguageTag(tag))).isEqualTo(rightToLeft);
  }

  private static Nested<Map<String, Object>, Map<String, Object>> nested(
      String name, Schema<Map<String, Object>> schema) {
    return Nested.of(name, schema, Maps.entry(name));
  }

  private static <M> List<String> outline(Schema<M> schema) {
    List<String> lines = new ArrayList<>();
    for (Layout.Page<M> page : Layout.of(schema).pages()) {
      for (Layout.Section<M> section : page.sections()) {
        String title = section.title() == null ? "" : section.title().in(Locale.US);
        lines.add(page.title().in(Locale.US) + " / " + title + section.fields());
      }
    }
    return lines;
  }
}
