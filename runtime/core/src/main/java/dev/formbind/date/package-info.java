/** How dates and times are shown, read and filtered. */
@NullMarked
package dev.formbind.date;

import org.jspecify.annotations.NullMarked;
