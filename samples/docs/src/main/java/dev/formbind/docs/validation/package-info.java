/** The examples of the page on Bean Validation. */
@NullMarked
package dev.formbind.docs.validation;

import org.jspecify.annotations.NullMarked;
