/** The examples of the JavaFX page. */
@NullMarked
package dev.formbind.docs.javafx;

import org.jspecify.annotations.NullMarked;
