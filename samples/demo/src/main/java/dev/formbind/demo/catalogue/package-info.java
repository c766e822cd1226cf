/** The samples by name, for the demo of each toolkit. */
@NullMarked
package dev.formbind.demo.catalogue;

import org.jspecify.annotations.NullMarked;
