/** The README's model, in a generated dialog and on controls of one's own. */
@NullMarked
package dev.formbind.demo.customer;

import org.jspecify.annotations.NullMarked;
