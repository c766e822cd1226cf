/** A list of models in a table. */
@NullMarked
package dev.formbind.swing.table;

import org.jspecify.annotations.NullMarked;
