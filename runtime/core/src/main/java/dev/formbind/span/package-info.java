/** Shortcuts for judging the most common values. They only ever say that a value passes. */
@NullMarked
package dev.formbind.span;

import org.jspecify.annotations.NullMarked;
