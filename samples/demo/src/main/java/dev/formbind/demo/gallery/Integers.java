package dev.formbind.demo.gallery;

import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.annotation.BindInt;
import dev.formbind.type.IntType;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Every integer type, each with its own range unless it is given one. */
record Integers(
    @BindInt(help = "A byte.") byte offset,
    @BindInt(zeroAsBlank = true, help = "A short, blank when zero.") short floor,
    @BindInt(min = 10, max = 99, help = "An int with a range.") int seats,
    @BindInt(grouping = true, help = "A long, in groups.") long population,
    @BindInt(unsigned = true, help = "An unsigned long.") long serial,
    @BindInt(help = "A BigInteger, which may be left empty.") @Nullable BigInteger grains) {

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<Integers> form = IntegersBinder.form();
    exhibit.generate(form, new Integers((byte) 0, (short) 0, 42, 8_100_000_000L, -1, null));
    FieldState<Integer> seats = form.field(IntegersBinder.SEATS);
    exhibit.option(
        "Twice as many seats",
        seats,
        type -> {
          IntType<Integer> range = IntType.from(type);
          return range.withMax(2 * Objects.requireNonNull(range.max()).longValue());
        });
    return exhibit;
  }
}
