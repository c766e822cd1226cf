/** The examples of docs/views.md. */
@NullMarked
package dev.formbind.docs.views;

import org.jspecify.annotations.NullMarked;
