/** The pages, rows and controls of a generated layout. */
@NullMarked
package dev.formbind.swing.page;

import org.jspecify.annotations.NullMarked;
