/** What is known of a checked class: immutable, and free of the compiler's elements. */
@NullMarked
package dev.formbind.processor.model;

import org.jspecify.annotations.NullMarked;
