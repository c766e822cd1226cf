/** Formbind, its peers and hand-written code, each editing the same model in the same controls. */
@NullMarked
package dev.formbind.benchmarks.contender;

import org.jspecify.annotations.NullMarked;
