/** The application thread, windows and message boxes. */
@NullMarked
package dev.formbind.javafx.window;

import org.jspecify.annotations.NullMarked;
