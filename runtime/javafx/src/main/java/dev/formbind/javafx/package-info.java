/** Binds forms to JavaFX controls, and lays out JavaFX panes and dialogs from them. */
@NullMarked
package dev.formbind.javafx;

import org.jspecify.annotations.NullMarked;
