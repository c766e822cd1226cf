package dev.formbind.swing;

import static dev.formbind.swing.Card.ACTIVE;
import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.LINES;
import static dev.formbind.swing.Card.NAME;
import static dev.formbind.swing.Card.NOTE;
import static dev.formbind.swing.Card.SINCE;
import static dev.formbind.swing.Card.TIER;
import static dev.formbind.swing.Card.field;
import static dev.formbind.swing.Card.schema;
import static dev.formbind.swing.Screen.all;
import static dev.formbind.swing.Screen.expect;
import static dev.formbind.swing.Screen.read;
import static dev.formbind.swing.Screen.run;
import static dev.formbind.swing.Screen.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Condition;
import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Schema;
import dev.formbind.message.Phrase;
import dev.formbind.swing.look.Mark;
import dev.formbind.type.TextType;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JSeparator;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No control of a generated layout lies on another, whichever of them a condition shows. */
@ExtendWith(Screen.class)
class OverlapTest {
  private static final Field<Card, Boolean> MORE = ACTIVE.withPage(Phrase.of("One"));
  private static final List<Field<Card, ?>> FIELDS =
      List.of(
          MORE,
          NAME,
          AGE,
          SINCE.withSection(Phrase.of("Dates")),
          TIER.withSection(Phrase.of("Tiers")),
          NOTE.withPage(Phrase.of("Two")),
          LINES,
          field("last", TextType.string()));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withConditionsSectionsAndPages(boolean atFirst) {
    Schema.Builder<Card> schema = schema();
    FIELDS.forEach(schema::add);
    Stream.of(1, 3, 5, 6).forEach(i -> schema.visibleWhen(FIELDS.get(i), Condition.isTrue(MORE)));
    Form<Card> form = schema.build().form(Locale.US);
    form.load(new Card().with(MORE, atFirst));
    SwingForm<Card> panel = read(() -> SwingForm.of(form));
    show(panel);
    for (boolean more : List.of(atFirst, !atFirst, atFirst)) {
      run(() -> form.set(MORE, more));
      expectApart(panel, 0, more ? 5 : 3);
      expectApart(panel, 1, more ? 3 : 1);
    }
  }

  private static void expectApart(SwingForm<Card> panel, int page, int controls) {
    run(() -> panel.pager().show(page));
    expect(
        () -> FIELDS.stream().map(panel::control).filter(JComponent::isShowing).count(),
        (long) controls);
    List<Rectangle> shown =
        read(
            () -> {
              panel.getRootPane().validate();
              return Stream.concat(
                      FIELDS.stream().map(panel::control).map(Mark::frameOf),
                      all(panel, JSeparator.class).stream())
                  .filter(JComponent::isShowing)
                  .map(
                      part ->
                          SwingUtilities.convertRectangle(
                              part.getParent(), part.getBounds(), panel))
                  .toList();
            });
    assertThat(shown).noneMatch(Rectangle::isEmpty);
    for (int i = 0; i < shown.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertThat(shown.get(i).intersects(shown.get(j)))
            .as("%d over %d in %s", i, j, shown)
            .isFalse();
      }
    }
  }
}
