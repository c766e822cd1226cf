/** How status is drawn and told. */
@NullMarked
package dev.formbind.swt.look;

import org.jspecify.annotations.NullMarked;
