/** Reads Jakarta constraints: compiles the standard ones, and leaves the rest to a provider. */
@NullMarked
package dev.formbind.processor.constraint;

import org.jspecify.annotations.NullMarked;
