/** The examples of the SWT page. */
@NullMarked
package dev.formbind.docs.swt;

import org.jspecify.annotations.NullMarked;
