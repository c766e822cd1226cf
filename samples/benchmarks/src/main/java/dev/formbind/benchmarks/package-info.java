/** Runs the benchmarks and prints their ratios beside the targets. */
@NullMarked
package dev.formbind.benchmarks;

import org.jspecify.annotations.NullMarked;
