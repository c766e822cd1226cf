/** Checks a class's annotations and turns them into a model. */
@NullMarked
package dev.formbind.processor.check;

import org.jspecify.annotations.NullMarked;
