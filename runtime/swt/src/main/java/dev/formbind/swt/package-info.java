/** Binds forms to SWT widgets, and lays out composites and dialogs from a model. */
@NullMarked
package dev.formbind.swt;

import org.jspecify.annotations.NullMarked;
