/** Forms on Swing. Everything here belongs to the event dispatch thread. */
@NullMarked
package dev.formbind.swing;

import org.jspecify.annotations.NullMarked;
