package dev.formbind.demo.gallery;

import dev.formbind.annotation.BindDecimal;
import dev.formbind.annotation.BindInt;

/** Signed and unsigned numbers in each radix, and an exponent. */
record Radixes(
    @BindInt(radix = 2, unsigned = true, help = "Binary, unsigned.") byte flags,
    @BindInt(radix = 8, min = 0, max = 511, help = "Octal.") int mode,
    @BindInt(help = "Decimal, signed.") int count,
    @BindInt(radix = 16, help = "Hexadecimal, signed.") int jump,
    @BindInt(radix = 16, unsigned = true, grouping = true, help = "Hexadecimal, unsigned.")
        int address,
    @BindDecimal(exponent = true, help = "With an exponent.") double charge) {

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    exhibit.generate(RadixesBinder.form(), new Radixes((byte) 5, 420, -3, -26, -1, 1.6e-19));
    return exhibit;
  }
}
