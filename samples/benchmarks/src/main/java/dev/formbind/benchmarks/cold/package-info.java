/** Programs that each run once in a fresh JVM, and print the nanoseconds that their work took. */
@NullMarked
package dev.formbind.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
