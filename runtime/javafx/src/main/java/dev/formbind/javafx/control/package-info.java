/** One adapter for each kind of control. */
@NullMarked
package dev.formbind.javafx.control;

import org.jspecify.annotations.NullMarked;
