/** The models of the page on testing. */
@NullMarked
package dev.formbind.docs.testing;

import org.jspecify.annotations.NullMarked;
