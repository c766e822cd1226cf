/** How a field's status is drawn and told. */
@NullMarked
package dev.formbind.javafx.look;

import org.jspecify.annotations.NullMarked;
