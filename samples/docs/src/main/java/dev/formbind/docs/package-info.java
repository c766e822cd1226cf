/** The examples of the manual, kept here so that the build compiles them. */
@NullMarked
package dev.formbind.docs;

import org.jspecify.annotations.NullMarked;
