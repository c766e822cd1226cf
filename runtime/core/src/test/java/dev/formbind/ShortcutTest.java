package dev.formbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.generated.Transfer;
import dev.formbind.generated.constraint.Constraints;
import dev.formbind.message.Message;
import dev.formbind.span.Span;
import dev.formbind.type.IntType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The shortcuts for common values must never change a verdict. */
class ShortcutTest {
  private static final Constraints OF = Constraints.of(ShortcutTest.class);
  private static final long[] NUMBERS = {
    Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, 1, 2, 199, 200, 201, 300, 301, Long.MAX_VALUE
  };

  private static final class Cell extends Transfer<long[]> {
    int boxed;

    @Override
    protected Object read(long[] model, int property) {
      boxed++;
      return model[0];
    }

    @Override
    protected long readWhole(long[] model, int property) {
      return model[0];
    }
  }

  private final Cell cell = new Cell();

  private Field<long[], Long> field(IntType<Long> type) {
    return Field.of("cell", type, cell.property(0, Property.Write.SETTER));
  }

  private static List<Problem> validate(Field<long[], Long> field, long number) {
    return Schema.<long[]>builder().add(field).build().validate(new long[] {number}, Locale.US);
  }

  @Test
  void aValidPrimitiveIsNotBoxed() {
    Field<long[], Long> field =
        field(IntType.of(long.class).withMin(200)).withConstraint(OF.max(300));

    assertThat(validate(field, 250)).isEmpty();
    assertThat(cell.boxed).isZero();
  }

  @Test
  void aPrimitiveIsJudgedAsItsBoxWouldBe() {
    IntType<Long> any = IntType.of(long.class);
    List<Field<long[], Long>> fields =
        List.of(
            field(any.withRange(200, 300)),
            field(any.withUnsigned(true).withMax(300)),
            field(any.withZeroAsBlank(true)).required(),
            field(any)
                .withValidator(number -> number % 2 == 0 ? null : Message.text("must be even")),
            field(any).withConstraint(OF.min(200)).withConstraint(OF.max(300)),
            field(any).withConstraint(OF.digits(2, 0)));
    for (Field<long[], Long> field : fields) {
      for (long number : NUMBERS) {
        Form<long[]> form = Schema.<long[]>builder().add(field).build().form(Locale.US);
        form.load(new long[] {number});

        assertThat(validate(field, number)).as("%d", number).isEqualTo(form.problems());
      }
    }
  }

  @Test
  void aSpanHoldsNothingThatItsConstraintRefuses() {
    List<Object> numbers = new ArrayList<>();
    for (long number : NUMBERS) {
      numbers.addAll(List.of(number, (int) number, Long.toString(number)));
    }
    for (Constraint<Object> limit :
        List.of(
            OF.min(200),
            OF.max(200),
            OF.positive(),
            OF.positiveOrZero(),
            OF.negative(),
            OF.negativeOrZero(),
            OF.notNull())) {
      assertSound(limit, numbers);
    }
    for (Constraint<Object> text : List.of(OF.notBlank(), OF.notEmpty(), OF.size(1, 2))) {
      assertSound(text, Arrays.asList(null, "", " ", "\u2003", "a", "ab", "abc"));
    }
  }

  private static void assertSound(Constraint<Object> constraint, List<Object> values) {
    Span span = ((Span.Source) constraint).span();

    assertThat(values)
        .filteredOn(value -> span.holds(value))
        .isNotEmpty()
        .allMatch(value -> constraint.check(value) == null);
  }
}
