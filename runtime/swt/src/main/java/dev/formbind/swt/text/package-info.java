/** Filtered input in every widget that holds text. */
@NullMarked
package dev.formbind.swt.text;

import org.jspecify.annotations.NullMarked;
