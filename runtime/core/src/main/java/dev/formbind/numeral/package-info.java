/** The rules for reading and writing digits, shared by the formatter and the number types. */
@NullMarked
package dev.formbind.numeral;

import org.jspecify.annotations.NullMarked;
