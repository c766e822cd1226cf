/** Changes to the application's controls that can be taken back. */
@NullMarked
package dev.formbind.javafx.change;

import org.jspecify.annotations.NullMarked;
