/** The examples of docs/annotations.md. */
@NullMarked
package dev.formbind.docs.annotations;

import org.jspecify.annotations.NullMarked;
