/** Checks a {@code @FormView}: which of its controls edits which field, and through which call. */
@NullMarked
package dev.formbind.processor.view;

import org.jspecify.annotations.NullMarked;
