/** Changes to the application's widgets that can be taken back. */
@NullMarked
package dev.formbind.swt.change;

import org.jspecify.annotations.NullMarked;
