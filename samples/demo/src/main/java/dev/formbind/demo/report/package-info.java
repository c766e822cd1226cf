/** Prints a model. */
@NullMarked
package dev.formbind.demo.report;

import org.jspecify.annotations.NullMarked;
