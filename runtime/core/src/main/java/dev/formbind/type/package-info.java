/** The built-in kinds of field: how each is shown, read, filtered and judged. */
@NullMarked
package dev.formbind.type;

import org.jspecify.annotations.NullMarked;
