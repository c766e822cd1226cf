/** The in-memory controls that every contender binds, and what a user does with them. */
@NullMarked
package dev.formbind.benchmarks.screen;

import org.jspecify.annotations.NullMarked;
