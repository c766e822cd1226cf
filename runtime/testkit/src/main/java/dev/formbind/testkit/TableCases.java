package dev.formbind.testkit;

import dev.formbind.Field;
import dev.formbind.ModelAccess;
import dev.formbind.RowsType;
import dev.formbind.Schema;
import dev.formbind.type.IntType;
import dev.formbind.type.TextType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A list of models in a table, whose cell editors are filtered like any other control. */
final class TableCases {
  private static final List<Widget> TABLE = List.of(Widget.TABLE);
  private static final Field<Bag, String> PRODUCT = Bag.field("product", TextType.string());
  private static final Field<Bag, Integer> QUANTITY =
      Bag.field("quantity", IntType.of(int.class).withMin(1));
  private static final RowsType<Bag> LINES =
      RowsType.of(
          Schema.<Bag>builder()
              .add(PRODUCT)
              .add(QUANTITY)
              .access(
                  new ModelAccess<>() {
                    @Override
                    public Bag create() {
                      return line("New", 1);
                    }
                  })
              .build());

  private TableCases() {}

  static void addTo(Suite suite) {
    suite.each(
        "follows its rows, with markup as plain text",
        TABLE,
        (t, kind) -> {
          Subject<List<Bag>> lines = addLines(t);
          t.open();
          lines.offers("Tea|2", "Jam|3");
          t.user.run(() -> t.form().rows(lines.field).row(0).set(PRODUCT, StatusCases.MARKUP));
          lines.offers(StatusCases.MARKUP + "|2", "Jam|3");
          t.user.run(() -> t.form().rows(lines.field).add(1));
          t.user.run(() -> t.form().rows(lines.field).remove(0));
          lines.offers("New|1", "Jam|3");
          t.user.run(() -> t.form().revert());
          lines.offers("Tea|2", "Jam|3");
        });
    suite.each(
        "a cell is filtered, and committed while its editor is open",
        TABLE,
        (t, kind) -> {
          Subject<List<Bag>> lines = addLines(t);
          t.open();
          lines.editCell(1, 1).type("4k2");
          t.expectNothingWritten();
          t.commit();
          expectStored(t, "[Tea|2, Jam|42]");
        });
    suite.each(
        "a bad cell keeps its text and blocks commit",
        TABLE,
        (t, kind) -> {
          Subject<List<Bag>> lines = addLines(t);
          Subject<String> note = t.addNote();
          t.open();
          lines.editCell(0, 1).type("0");
          note.focus();
          lines.offers("Tea|0", "Jam|3");
          t.commitFails();
          lines.has("focus", Probe::isFocused, true).tells("Quantity must be");
          expectStored(t, "[Tea|2, Jam|3]");
        });
    suite.each(
        "the generated dialog adds, moves and removes rows",
        TABLE,
        (t, kind) -> {
          Subject<List<Bag>> lines = addLines(t);
          CompletableFuture<Optional<Bag>> result = t.edit();
          lines.editCell(1, 0);
          t.user.click("Move up");
          lines.offers("Jam|3", "Tea|2");
          t.user.click("Remove");
          lines.offers("Tea|2");
          t.user.click("Add");
          lines.offers("Tea|2", "New|1");
          t.user.click("OK");
          t.user.join(result, "the dialog to close");
          expectStored(t, "[Tea|2, New|1]");
        });
  }

  private static Subject<List<Bag>> addLines(Trial trial) {
    return trial.add("lines", LINES, Widget.TABLE, List.of(line("Tea", 2), line("Jam", 3)));
  }

  private static Bag line(String product, int quantity) {
    return new Bag().with("product", product).with("quantity", quantity);
  }

  private static void expectStored(Trial trial, String lines) {
    trial.user.expect(
        "the model's lines",
        () ->
            ((List<?>) Objects.requireNonNull(trial.model.get("lines")))
                .stream()
                    .map(Bag.class::cast)
                    .map(line -> line.get("product") + "|" + line.get("quantity"))
                    .toList()
                    .toString(),
        lines);
  }
}
