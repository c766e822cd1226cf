/** Keys, pastes and input methods, on their way from a text input to its field. */
@NullMarked
package dev.formbind.javafx.text;

import org.jspecify.annotations.NullMarked;
