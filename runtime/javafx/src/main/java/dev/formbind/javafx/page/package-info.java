/** The generated layout. */
@NullMarked
package dev.formbind.javafx.page;

import org.jspecify.annotations.NullMarked;
