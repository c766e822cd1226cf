/** Writing and strictly reading numbers in a locale, with no form or control. */
@NullMarked
package dev.formbind.number;

import org.jspecify.annotations.NullMarked;
