/** How text and problems are drawn, in any look and feel. */
@NullMarked
package dev.formbind.swing.look;

import org.jspecify.annotations.NullMarked;
