/** The models under measurement. */
@NullMarked
package dev.formbind.benchmarks.model;

import org.jspecify.annotations.NullMarked;
