/** A sign-up wizard with a slow check. */
@NullMarked
package dev.formbind.demo.signup;

import org.jspecify.annotations.NullMarked;
