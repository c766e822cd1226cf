/** Runs the samples on SWT. */
@NullMarked
package dev.formbind.demo.swt;

import org.jspecify.annotations.NullMarked;
