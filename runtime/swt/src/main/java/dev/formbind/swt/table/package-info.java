/** Lists of models in tables. */
@NullMarked
package dev.formbind.swt.table;

import org.jspecify.annotations.NullMarked;
