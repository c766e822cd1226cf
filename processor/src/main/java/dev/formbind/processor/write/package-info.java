/** Writes the binder, transfer and validator of a model. */
@NullMarked
package dev.formbind.processor.write;

import org.jspecify.annotations.NullMarked;
