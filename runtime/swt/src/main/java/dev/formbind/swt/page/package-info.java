/** The generated layout. */
@NullMarked
package dev.formbind.swt.page;

import org.jspecify.annotations.NullMarked;
