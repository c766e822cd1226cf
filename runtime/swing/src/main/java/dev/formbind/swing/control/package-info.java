/** One adapter for each kind of Swing component. */
@NullMarked
package dev.formbind.swing.control;

import org.jspecify.annotations.NullMarked;
