/** Windows, message boxes and the event thread. */
@NullMarked
package dev.formbind.swing.window;

import org.jspecify.annotations.NullMarked;
