/** A model for the provider to warm up on. Opened to the provider, and not exported. */
@NullMarked
package dev.formbind.jakarta.rehearsal;

import org.jspecify.annotations.NullMarked;
