/** Jakarta Bean Validation by a real provider, for the constraints that are not compiled. */
@NullMarked
package dev.formbind.jakarta;

import org.jspecify.annotations.NullMarked;
