/** The daemon threads behind slow checks and timed hints. */
@NullMarked
package dev.formbind.background;

import org.jspecify.annotations.NullMarked;
