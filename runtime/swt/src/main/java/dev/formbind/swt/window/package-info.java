/** Shells, message boxes and the display's thread. */
@NullMarked
package dev.formbind.swt.window;

import org.jspecify.annotations.NullMarked;
