/**
 * Tests a form with no display, and proves an adapter for a toolkit. It suits any test framework: a
 * failure is an {@link AssertionError}.
 */
@NullMarked
package dev.formbind.testkit;

import org.jspecify.annotations.NullMarked;
