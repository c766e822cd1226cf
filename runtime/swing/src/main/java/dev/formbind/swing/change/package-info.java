/** Changes to the application's components that can be taken back. */
@NullMarked
package dev.formbind.swing.change;

import org.jspecify.annotations.NullMarked;
