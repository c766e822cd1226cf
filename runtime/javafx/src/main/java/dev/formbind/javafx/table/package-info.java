/** A list of models in a table view. */
@NullMarked
package dev.formbind.javafx.table;

import org.jspecify.annotations.NullMarked;
