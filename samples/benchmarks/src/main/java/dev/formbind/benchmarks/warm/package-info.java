/**
 * JMH benchmarks. Each has one parameter, {@code subject}, which names its figure in the report.
 */
@NullMarked
package dev.formbind.benchmarks.warm;

import org.jspecify.annotations.NullMarked;
