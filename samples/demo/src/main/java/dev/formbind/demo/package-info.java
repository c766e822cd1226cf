/** Runs the samples on Swing. */
@NullMarked
package dev.formbind.demo;

import org.jspecify.annotations.NullMarked;
