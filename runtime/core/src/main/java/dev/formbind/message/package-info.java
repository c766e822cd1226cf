/** Texts for the person at the form, in their language. */
@NullMarked
package dev.formbind.message;

import org.jspecify.annotations.NullMarked;
