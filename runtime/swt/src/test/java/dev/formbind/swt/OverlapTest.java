package dev.formbind.swt;

import dev.formbind.Condition;
import dev.formbind.Field;
import dev.formbind.RowsType;
import dev.formbind.Schema;
import dev.formbind.message.Phrase;
import dev.formbind.swt.page.Grids;
import dev.formbind.type.BooleanType;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No control of a generated layout lies on another, whichever of them a condition shows. */
class OverlapTest extends Bench {
  private final Field<Map<String, Object>, Boolean> more =
      field("more", BooleanType.of(boolean.class)).withPage(Phrase.of("One"));
  private final List<Field<Map<String, Object>, ?>> fields =
      List.of(
          more,
          text("name"),
          field("age", IntType.of(Integer.class).withRange(18, 120)),
          text("since").withSection(Phrase.of("Dates")),
          text("tree").withSection(Phrase.of("Trees")),
          text("note").withPage(Phrase.of("Two")),
          field(
              "lines",
              RowsType.of(Schema.<Map<String, Object>>builder().add(text("item")).build())),
          text("last"));
  private SwtForm<Map<String, Object>> panel;

  private static Field<Map<String, Object>, String> text(String name) {
    return field(name, TextType.string());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withConditionsSectionsAndPages(boolean atFirst) {
    fields.forEach(schema::add);
    Stream.of(1, 3, 5, 6).forEach(i -> schema.visibleWhen(fields.get(i), Condition.isTrue(more)));
    model.put("more", atFirst);
    open(
        () -> {
          panel = SwtForm.of(shell, form);
          Grids.fill(panel, true);
        });
    for (boolean on : List.of(atFirst, !atFirst, atFirst)) {
      Screen.send(() -> form.set(more, on));
      expectApart(0, on ? 5 : 3);
      expectApart(1, on ? 3 : 1);
    }
  }

  private List<Rectangle> boundsOnShow() {
    return fields.stream()
        .map(panel::control)
        .filter(Control::isVisible)
        .map(control -> Screen.DISPLAY.map(control.getParent(), null, control.getBounds()))
        .filter(bounds -> !bounds.isEmpty())
        .toList();
  }

  private void expectApart(int page, int controls) {
    Screen.send(() -> panel.pager().show(page));
    // GTK moves widgets when it draws its next frame.
    Screen.expect(
        () -> {
          List<Rectangle> shown = boundsOnShow();
          return shown.stream()
              .filter(one -> shown.stream().filter(one::intersects).count() == 1)
              .count();
        },
        (long) controls);
  }
}
