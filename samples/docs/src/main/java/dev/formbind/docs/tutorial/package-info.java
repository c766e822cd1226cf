/** The examples of docs/tutorial.md. */
@NullMarked
package dev.formbind.docs.tutorial;

import org.jspecify.annotations.NullMarked;
