/** The examples of the Swing page. */
@NullMarked
package dev.formbind.docs.swing;

import org.jspecify.annotations.NullMarked;
