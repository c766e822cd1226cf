/** The catalogue of compile errors, and how they reach the compiler. */
@NullMarked
package dev.formbind.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
