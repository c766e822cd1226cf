/** The annotations that describe a form on its model class. */
@NullMarked
package dev.formbind.annotation;

import org.jspecify.annotations.NullMarked;
