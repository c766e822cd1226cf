/** Runs the samples on JavaFX. */
@NullMarked
package dev.formbind.demo.javafx;

import org.jspecify.annotations.NullMarked;
