package dev.formbind.javafx;

import static dev.formbind.javafx.Models.AGE;
import static dev.formbind.javafx.Models.LINES;
import static dev.formbind.javafx.Models.NAME;
import static dev.formbind.javafx.Models.NEWS;
import static dev.formbind.javafx.Models.NOTE;
import static dev.formbind.javafx.Models.SINCE;
import static dev.formbind.javafx.Models.TREE;
import static dev.formbind.javafx.Models.field;
import static dev.formbind.javafx.Models.form;
import static dev.formbind.javafx.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Condition;
import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.Schema;
import dev.formbind.message.Phrase;
import dev.formbind.type.TextType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No control of a generated layout lies on another, whichever of them a condition shows. */
class OverlapTest {
  private static final Field<Map<String, Object>, Boolean> MORE = NEWS.withPage(Phrase.of("One"));
  private static final List<Field<Map<String, Object>, ?>> FIELDS =
      List.of(
          MORE,
          NAME,
          AGE,
          SINCE.withSection(Phrase.of("Dates")),
          TREE.withSection(Phrase.of("Trees")),
          NOTE.withPage(Phrase.of("Two")),
          LINES,
          field("last", TextType.string()));

  @AfterEach
  void closeWindows() {
    Ui.run(Ui::closeAll);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withConditionsSectionsAndPages(boolean atFirst) {
    Schema.Builder<Map<String, Object>> schema = schema();
    FIELDS.forEach(schema::add);
    Stream.of(1, 3, 5, 6).forEach(i -> schema.visibleWhen(FIELDS.get(i), Condition.isTrue(MORE)));
    Form<Map<String, Object>> form = form(schema);
    form.set(MORE, atFirst);
    FxForm<Map<String, Object>> pane = Ui.get(() -> FxForm.of(form));
    Ui.run(() -> Ui.show(pane));
    for (boolean more : List.of(atFirst, !atFirst, atFirst)) {
      Ui.run(() -> form.set(MORE, more));
      expectApart(pane, 0, more ? 5 : 3);
      expectApart(pane, 1, more ? 3 : 1);
    }
  }

  private static void expectApart(FxForm<Map<String, Object>> pane, int page, int controls) {
    Ui.run(() -> pane.pager().show(page));
    Ui.expect(
        () -> FIELDS.stream().map(pane::control).filter(FxProbe::isShowing).count(),
        (long) controls);
    List<Bounds> shown =
        Ui.get(
            () -> {
              pane.applyCss();
              pane.layout();
              return Stream.concat(
                      FIELDS.stream().map(pane::control),
                      pane.lookupAll(".formbind-section").stream())
                  .filter(FxProbe::isShowing)
                  .map(OverlapTest::inside)
                  .toList();
            });
    for (int i = 0; i < shown.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertThat(shown.get(i).intersects(shown.get(j)))
            .as("%d over %d in %s", i, j, shown)
            .isFalse();
      }
    }
  }

  /** JavaFX has boxes that only touch intersect. */
  private static Bounds inside(Node node) {
    Bounds all = node.localToScene(node.getLayoutBounds());
    return new BoundingBox(all.getMinX(), all.getMinY(), all.getWidth() - 1, all.getHeight() - 1);
  }
}
