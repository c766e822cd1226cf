/** One adapter for each kind of widget. */
@NullMarked
package dev.formbind.swt.control;

import org.jspecify.annotations.NullMarked;
